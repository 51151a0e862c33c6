<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

/** Finds how far a tag of plain HTML goes, since a `<script>` or a `<!--` in one of its values opens nothing. */
final class PlainTag
{
    /** The end of the tag that opens here. The place in the source stays as it is. */
    public static function endOf(Source $source): int
    {
        $start = $source->at++;
        $depth = 0;
        while (($character = self::next($source, '<>()=')) !== null) {
            // The arguments of a directive may hold a `>`.
            $depth += (int) ($character === '(') - (int) ($character === ')');
            if ($character === '<' || ($character === '>' && $depth <= 0)) {
                break;
            }
            if ($character === '=' && $depth <= 0) {
                self::skipValue($source);
            }
        }
        [$end, $source->at] = [$source->at - 1, $start];

        return $end;
    }

    private static function skipValue(Source $source): void
    {
        $source->skipSpace();
        $quote = $source->text[$source->at] ?? '';
        if (($quote === '"' || $quote === "'") && $source->find($quote, ++$source->at) !== false) {
            self::next($source, $quote);
        }
    }

    /** Moves past the next of these characters that is not in an echo or in PHP, and returns it. */
    private static function next(Source $source, string $characters): ?string
    {
        while (isset($source->text[$source->at += strcspn($source->text, "{$characters}{<", $source->at)])) {
            foreach (['{{--' => '--}}', '{{' => '}}', '{!!' => '!!}', '<?' => '?>'] as $opener => $closer) {
                if ($source->isAt($opener) && $source->takeThrough($closer) !== null) {
                    continue 2;
                }
            }
            if (str_contains($characters, $character = $source->text[$source->at++])) {
                return $character;
            }
        }

        return null;
    }
}
