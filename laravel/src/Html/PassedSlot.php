<?php

declare(strict_types=1);

namespace FluxElements\Html;

use Illuminate\View\ComponentSlot;

/** A slot that a Blade component passes on as a prop, as in `<flux:callout :$heading>`. */
final class PassedSlot
{
    /**
     * Whether the value is a slot that says more than an attribute could.
     *
     * @phpstan-assert-if-true =ComponentSlot $value
     */
    public static function hasMarkup(mixed $value): bool
    {
        return $value instanceof ComponentSlot && preg_match('/<[a-z]/i', $value->toHtml()) === 1;
    }

    /** The slot as a child of the element. Any other value has gone into the attribute. */
    public static function html(mixed $value, string $tag, string $name): string
    {
        if (! self::hasMarkup($value)) {
            return '';
        }
        $attributes = (new Element('', ['attributes' => $value->attributes]))->attributes();
        $box = $attributes === '' ? 'contents' : 'box';

        return match (Slot::of($tag, $name)) {
            Slot::Content => " {$value->toHtml()} ",
            Slot::Part => "<flux-{$tag}-{$name}{$attributes}>{$value->toHtml()}</flux-{$tag}-{$name}>",
            default => "<span slot=\"{$name}\" data-flux-slot=\"{$box}\"{$attributes}>{$value->toHtml()}</span>",
        };
    }
}
