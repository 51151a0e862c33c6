<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

/** The text of a view, and a place in it. */
final class Source
{
    public int $at = 0;

    /** @var array<string, array{int, int|false}> For each needle, where the last search began and what it found. */
    private array $searches = [];

    public function __construct(public readonly string $text, public readonly string $path) {}

    public function isAt(string $text, ?int $at = null): bool
    {
        return strcasecmp(substr($this->text, $at ?? $this->at, strlen($text)), $text) === 0;
    }

    /** The next place of a text, in any case. No stretch is searched twice, so a view full of openers stays quick. */
    public function find(string $needle, int $from): int|false
    {
        [$began, $found] = $this->searches[$needle] ?? [PHP_INT_MAX, false];
        if ($from < $began || ($found !== false && $found < $from)) {
            $found = $from > strlen($this->text) ? false : stripos($this->text, $needle, $from);
            $this->searches[$needle] = [$from, $found];
        }

        return $found;
    }

    /** Moves past the next `$closer`, and returns what came before it. With none, it stays and returns null. */
    public function takeThrough(string $closer, int $skip = 0): ?string
    {
        $start = $this->at + $skip;
        $end = $this->find($closer, $start);
        if ($end === false) {
            return null;
        }
        $this->at = $end + strlen($closer);

        return substr($this->text, $start, $end - $start);
    }

    /** Moves past a run of these characters, and returns it. */
    public function take(string $characters): string
    {
        $run = substr($this->text, $this->at, strspn($this->text, $characters, $this->at));
        $this->at += strlen($run);

        return $run;
    }

    /** Moves past this text if it is next. */
    public function skip(string $text): bool
    {
        $isNext = $this->isAt($text);
        $this->at += $isNext ? strlen($text) : 0;

        return $isNext;
    }

    public function skipSpace(): void
    {
        $this->take(" \t\r\n\f\v");
    }

    /** Moves past the parentheses that open here, and returns what they hold. PHP's strings and comments do not count. */
    public function takeParentheses(): string
    {
        $start = $this->at;
        $depth = 0;
        $quote = null;
        for ($at = $start; isset($this->text[$at]); $at++) {
            $character = $this->text[$at];
            if ($quote !== null) {
                $at += $character === '\\' ? 1 : 0;
                $quote = $character === $quote ? null : $quote;
            } elseif ($character === '"' || $character === "'") {
                $quote = $character;
            } elseif ($this->isAt('/*', $at)) {
                $at = ($this->find('*/', $at + 2) ?: $at) + 1;
            } elseif ($this->isAt('//', $at) || ($character === '#' && ! $this->isAt('#[', $at))) {
                $at = $this->find("\n", $at) ?: $at;
            } elseif ($character === '(') {
                $depth++;
            } elseif ($character === ')' && --$depth === 0) {
                $this->at = $at + 1;

                return substr($this->text, $start + 1, $at - $start - 1);
            }
        }

        throw $this->error('A parenthesis is never closed.', $start);
    }

    public function lineAt(int $offset): int
    {
        return substr_count($this->text, "\n", 0, min($offset, strlen($this->text))) + 1;
    }

    public function error(string $problem, ?int $at = null): SyntaxError
    {
        return new SyntaxError($problem, $this->path, $this->lineAt($at ?? $this->at));
    }
}
