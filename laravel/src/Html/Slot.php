<?php

declare(strict_types=1);

namespace FluxElements\Html;

use FluxElements\Api;

/** Where the content of a named slot goes. */
enum Slot
{
    /** Into the element's slot of that name. */
    case Named;

    /** Into the element itself. */
    case Content;

    /** Into a part that has the name, as `heading` goes into a `flux-callout-heading`. */
    case Part;

    /** Into the attribute of that name, as words. */
    case Words;

    /** The element has no place for it. */
    case Unknown;

    /** The tags whose content is their label. */
    private const LABELLED_BY_CONTENT = ['badge', 'checkbox', 'radio', 'switch', 'toggle'];

    public static function of(string $tag, string $name): self
    {
        return match (true) {
            Api::hasSlot($tag, $name) => self::Named,
            $name === 'slot', $name === 'label' && in_array($tag, self::LABELLED_BY_CONTENT, true) => self::Content,
            Api::typeOf($tag, $name) === null => self::Unknown,
            Api::hasTag("{$tag}-{$name}") => self::Part,
            default => self::Words,
        };
    }
}
