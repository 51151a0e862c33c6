<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

use PhpToken;

/** Reads `@slot($name, $content, $attributes)` as the `<x-slot>` that means the same. */
final class SlotDirective
{
    public static function toTag(string $arguments, string $written, int $offset): Tag
    {
        $given = self::split($arguments);
        [$name, $content, $attributes] = $given + ["'slot'", 'null', null];
        $plainName = preg_match('/^([\'"])([\w:.-]+)\1$/', $name, $found) ? $found[2] : '';
        $bound = array_filter(['name' => $plainName === '' ? $name : null, 'attributes' => $attributes]);
        $hasContent = count($given) === 2 || strtolower($content) !== 'null';

        $read = array_map(fn ($key, $php) => new Attribute(Form::Bound, $key, $php, $offset), array_keys($bound), $bound);
        $tag = new Tag(Tag::SLOT, $plainName, $read, $hasContent, $written, $offset);
        $tag->children = $hasContent ? ["{{ {$content} }}"] : [];

        return $tag;
    }

    /** @return list<string> */
    private static function split(string $arguments): array
    {
        $parts = [];
        $part = '';
        $depth = 0;
        foreach (array_slice(PhpToken::tokenize("<?php {$arguments},"), 1) as $token) {
            $depth += (int) $token->is(['(', '[', '{', '${']) - (int) $token->is([')', ']', '}']);
            if ($depth === 0 && $token->is(',')) {
                $parts[] = trim($part);
                $part = '';
            } else {
                $part .= $token->text;
            }
        }

        return end($parts) === '' ? array_slice($parts, 0, -1) : $parts;
    }
}
