<?php

declare(strict_types=1);

namespace FluxElements\Html;

use FluxElements\Api;

/** Writes an attribute from a PHP value. The compiler calls it for a fixed value, and a view for any other. */
final class Attributes
{
    /** The flags that HTML reads as on whatever their value. */
    private const NATIVE_FLAGS = [
        'autofocus' => true, 'checked' => true, 'disabled' => true, 'formnovalidate' => true, 'hidden' => true,
        'inert' => true, 'multiple' => true, 'readonly' => true, 'required' => true, 'selected' => true,
        'webkitdirectory' => true,
    ];

    /** The attributes that do something even when empty, so that PHP's empty text must leave them out. */
    private const ON_WHEN_EMPTY = ['badge', 'collapsible', 'href', 'inset', 'pattern', 'tooltip', 'with-inputs'];

    /** The attributes, beside the manifest's switches, that are on, off or a keyword. */
    private const ON_OR_KEYWORD = ['collapsible', 'inset', 'with-inputs'];

    /** The attributes of HTML, beside `aria-*`, that take the words "true" and "false". */
    private const WORDED = ['contenteditable', 'draggable', 'spellcheck'];

    public static function isNativeFlag(string $name): bool
    {
        return isset(self::NATIVE_FLAGS[$name]);
    }

    public static function isFlag(string $tag, string $name): bool
    {
        return self::isNativeFlag($name) || Api::typeOf($tag, $name) === 'flag';
    }

    /** Whether an empty text, a 0 or a 1 from PHP may mean off or on. */
    public static function goesByTruth(string $tag, string $name): bool
    {
        $type = Api::typeOf($tag, $name);

        return $type === 'switch' || ($type === 'text' && in_array($name, self::ON_WHEN_EMPTY, true));
    }

    /** The attribute with a space before it, or nothing. */
    public static function write(string $tag, string $name, mixed $value): string
    {
        if ($value === null) {
            return '';
        }
        if (isset(self::NATIVE_FLAGS[$name])) {
            return Values::isOn($value) ? " {$name}" : '';
        }
        $type = Api::typeOf($tag, $name);
        if ($type === 'flag') {
            return Values::isOn($value) ? " {$name}" : " {$name}=\"false\"";
        }
        $plain = $value instanceof Markup ? $value->html : $value;
        if (in_array($plain, ['', 0, 1, '0', '1'], true) && self::goesByTruth($tag, $name)) {
            $value = $plain === '' || $type === 'switch' || in_array($name, self::ON_OR_KEYWORD, true) ? (bool) $plain : $value;
        }
        if (is_bool($value)) {
            return self::writeBoolean($name, $value, $type);
        }

        return " {$name}=\"".match (true) {
            is_string($value) => e($value),
            $value instanceof Markup => self::escapeMarkup($value->html, $type !== null),
            default => e(Values::text($value, $tag, $name)),
        }.'"';
    }

    /** Words for people are escaped as `assertSee` expects them. Code, as in `wire:click`, stays as it was written. */
    public static function escapeMarkup(string $html, bool $isWords): string
    {
        return $isWords ? e($html, false) : str_replace('"', '&quot;', $html);
    }

    private static function writeBoolean(string $name, bool $value, ?string $type): string
    {
        return match (true) {
            // PHP would read the word "false" back as true.
            $name === 'value' => ' value="'.(int) $value.'"',
            $name === 'aria-label' => '',
            str_starts_with($name, 'aria-'), in_array($name, self::WORDED, true) => " {$name}=\"".($value ? 'true' : 'false').'"',
            $value => " {$name}",
            default => $type === 'switch' ? " {$name}=\"false\"" : '',
        };
    }
}
