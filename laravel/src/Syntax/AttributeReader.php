<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

use Illuminate\Support\Facades\Blade;

/** Reads the attributes of a tag: all that Blade's component tags take, and directives between them too. */
final class AttributeReader
{
    public const WORD = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_';

    private const NAME = self::WORD.'-:.@%';

    /** The directives that stand for one bound attribute, and the function that their argument goes through. */
    private const BINDING = [
        'class' => '\Illuminate\Support\Arr::toCssClasses',
        'style' => '\Illuminate\Support\Arr::toCssStyles',
        'checked' => '(bool) ',
        'disabled' => '(bool) ',
        'readonly' => '(bool) ',
        'required' => '(bool) ',
        'selected' => '(bool) ',
    ];

    /** The directives that open a block. */
    private const OPENING = [
        'auth', 'can', 'canany', 'cannot', 'context', 'empty', 'env', 'error', 'for', 'foreach', 'forelse', 'guest',
        'hassection', 'if', 'isset', 'once', 'production', 'sectionmissing', 'session', 'switch', 'unless', 'while',
    ];

    /** The directives inside a block that need no arguments. */
    private const BRANCHING = ['break', 'continue', 'default', 'else', 'elseauth', 'elseguest', 'empty'];

    /** @var list<array{string, int}> The blocks that are open, each with its offset. */
    private array $blocks = [];

    /** @var list<string> The other directives so far. An application's own may open a block too. */
    private array $others = [];

    public function __construct(private readonly Source $source) {}

    /**
     * Reads up to the `>` or `/>` that ends the tag.
     *
     * @return list<Attribute>
     */
    public function readAll(int $tagOffset): array
    {
        $source = $this->source;
        $attributes = [];
        while (true) {
            $source->skipSpace();
            if ($source->isAt('>') || $source->isAt('/>')) {
                [$word, $offset] = end($this->blocks) ?: [null, 0];

                return $word === null ? $attributes : throw $source->error("@{$word} is never closed. End it before the tag's \">\".", $offset);
            }
            if (! isset($source->text[$source->at])) {
                throw $source->error('A tag never ends. Add its ">".', $tagOffset);
            }
            if (! $source->isAt('{{--') || $source->takeThrough('--}}') === null) {
                $attributes[] = $this->read();
            }
        }
    }

    private function read(): Attribute
    {
        $source = $this->source;
        $start = $source->at;

        foreach (['{{{' => '}}}', '{{' => '}}', '{!!' => '!!}', '<?' => '?>'] as $opener => $closer) {
            if ($source->isAt($opener)) {
                $php = trim($source->takeThrough($closer, strlen($opener)) ?? throw $source->error("\"{$opener}\" is never closed."));

                return preg_match('/^\$attributes\b/', $php) ? $this->make(Form::Bound, 'attributes', $php, $start) : $this->blade($start);
            }
        }
        if ($source->skip(':$')) {
            $name = $source->take(self::WORD);

            return $name !== '' ? $this->make(Form::Bound, $name, "\${$name}", $start) : throw $source->error('":$" needs the name of a variable.');
        }

        $name = $source->take(self::NAME);
        if ($name === '') {
            $found = mb_strimwidth(strtok(substr($source->text, $start, 80), "\n") ?: '', 0, 20, '…');

            throw $source->error("An attribute cannot begin with «{$found}». Is a quote or a \">\" missing?");
        }
        $end = $source->at;
        $source->skipSpace();
        if ($source->skip('=')) {
            return $this->withValue($name, $start);
        }
        $arguments = $name[0] === '@' && $source->isAt('(') ? $source->takeParentheses() : null;
        $source->at = $arguments === null ? $end : $source->at;

        return ($name[0] === '@' ? $this->directive(substr($name, 1), $arguments, $start) : null)
            ?? $this->make(Form::Bare, $this->unescaped($name), '', $start);
    }

    /** With no arguments, most words after `@` are Alpine's listeners. */
    private function directive(string $word, ?string $arguments, int $start): ?Attribute
    {
        if ($arguments !== null && isset(self::BINDING[$word])) {
            return $this->make(Form::Bound, $word, self::BINDING[$word]."({$arguments})", $start);
        }
        $word = strtolower($word);
        $ended = str_starts_with($word, 'end') ? substr($word, 3) : null;
        if ($word === 'php' && $arguments === null) {
            $this->source->takeThrough('@endphp') ?? throw $this->source->error('@php is never closed. Add @endphp.', $start);
        } elseif (in_array($word, self::BRANCHING, true) && ($word !== 'empty' || $arguments === null)) {
            $this->blocks || $this->others || throw $this->source->error("@{$word} is in no block of this tag.", $start);
        } elseif (in_array($word, self::OPENING, true)) {
            $this->blocks[] = [$word, $start];
        } elseif (in_array($ended, self::OPENING, true)) {
            array_pop($this->blocks) ?? array_pop($this->others) ?? throw $this->source->error("@{$word} closes nothing in this tag.", $start);
        } elseif ($arguments !== null || $this->isAdded($word)) {
            $this->others[] = $word;
        } else {
            return null;
        }

        return $this->blade($start);
    }

    /** Whether it is one that `Blade::if()` or a package has added, such as `@admin` and `@endadmin`. */
    private function isAdded(string $word): bool
    {
        return isset(array_change_key_case(Blade::getCustomDirectives())[$word]);
    }

    private function withValue(string $name, int $start): Attribute
    {
        $source = $this->source;
        $source->skipSpace();
        $isBound = $name[0] === ':' && ! str_starts_with($name, '::');
        $quote = $source->text[$source->at] ?? '';
        $value = $quote === '"' || $quote === "'" ? $this->quoted($quote, $name, ! $isBound) : $this->unquoted();
        if (! $isBound) {
            return $this->make(Form::Text, $this->unescaped($name), $value, $start);
        }
        $php = trim((string) preg_replace('/\{\{--.*?--\}\}/s', '', $value));
        if ($php === '' || str_starts_with($php, '{{')) {
            throw $source->error("{$name} needs a PHP expression, with no braces around it.", $start);
        }

        return $this->make(Form::Bound, substr($name, 1), $php, $start);
    }

    /** A value ends at its quote, unless that is inside an echo which closes on the same line. */
    private function quoted(string $quote, string $name, bool $hasEchoes): string
    {
        $source = $this->source;
        $start = $from = $source->at + 1;
        while (true) {
            $end = $source->find($quote, $from);
            if ($end === false) {
                throw $source->error("The value of {$name} has no closing quote.");
            }
            $open = $hasEchoes ? $source->find('{{', $from) : false;
            $close = $open !== false && $open < $end ? $source->find('}}', $open) : false;
            if ($close === false || ($close > $end && ! $this->isOneEcho($end, $close))) {
                $source->at = $end + 1;

                return substr($source->text, $start, $end - $start);
            }
            $from = $close + 2;
        }
    }

    private function isOneEcho(int $from, int $close): bool
    {
        return ($this->source->find("\n", $from) ?: PHP_INT_MAX) > $close && ($this->source->find('{{', $from) ?: PHP_INT_MAX) > $close;
    }

    private function unquoted(): string
    {
        $source = $this->source;
        $start = $source->at;
        while (! str_contains(" \t\r\n>", $source->text[$source->at] ?? '>') && ! $source->isAt('/>')) {
            if (! $source->isAt('{{') || $source->takeThrough('}}') === null) {
                $source->at++;
            }
        }

        return substr($source->text, $start, $source->at - $start);
    }

    /** `::class` is Alpine's `:class`. */
    private function unescaped(string $name): string
    {
        return str_starts_with($name, '::') ? substr($name, 1) : $name;
    }

    private function blade(int $start): Attribute
    {
        return $this->make(Form::Blade, '', substr($this->source->text, $start, $this->source->at - $start), $start);
    }

    private function make(Form $form, string $name, string $value, int $start): Attribute
    {
        return new Attribute($form, $name, $value, $start, $this->blocks !== [] || $this->others !== []);
    }
}
