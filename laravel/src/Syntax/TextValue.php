<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

/** The text of an attribute, cut at its echoes. */
final class TextValue
{
    /** @param list<string|array{php: string, isRaw: bool}> $parts */
    private function __construct(public readonly array $parts) {}

    public static function read(string $text): self
    {
        $source = new Source($text, '');
        $parts = [];
        $words = '';
        while (($brace = $source->find('{', $source->at)) !== false) {
            $words .= substr($text, $source->at, $brace - $source->at);
            $source->at = $brace;
            if ($source->isAt('{{--') && $source->takeThrough('--}}') !== null) {
                continue;
            }
            $isRaw = $source->isAt('{!!');
            $php = match (true) {
                $isRaw => $source->takeThrough('!!}', 3),
                $source->isAt('{{{') => $source->takeThrough('}}}', 3),
                $source->isAt('{{') => $source->takeThrough('}}', 2),
                default => null,
            };
            if ($php === null || trim($php) === '') {
                $words .= '{';
                $source->at = $brace + 1;
            } elseif (str_ends_with($words, '@')) {
                $words = substr($words, 0, -1).substr($text, $brace, $source->at - $brace);
            } else {
                array_push($parts, $words, ['php' => rtrim(trim($php), ';'), 'isRaw' => $isRaw]);
                $words = '';
            }
        }
        $parts[] = $words.substr($text, $source->at);

        return new self($parts);
    }

    public function literal(): ?string
    {
        return count($this->parts) === 1 && is_string($this->parts[0]) ? $this->parts[0] : null;
    }
}
