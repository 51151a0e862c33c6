<?php

declare(strict_types=1);

namespace FluxElements;

use Illuminate\Support\Str;

/**
 * What the elements take, from their manifest. A tag goes by its name without `flux-`.
 *
 * @phpstan-type Element array{attributes: array<string, string>, values: array<string, list<string>>, slots: list<string>}
 * @phpstan-type Manifest array{version: string, tags: array<string, Element>, icons: list<string>, strings: array<string, string>}
 */
final class Api
{
    /** @var Manifest|null */
    private static ?array $manifest = null;

    /** @return Manifest */
    public static function manifest(): array
    {
        return self::$manifest ??= require __DIR__.'/../dist/api.php';
    }

    /** The tag that `<flux:…>` stands for. */
    public static function tagOf(string $component): string
    {
        return self::iconOf($component) === null ? strtolower(strtr($component, '.:_', '---')) : 'icon';
    }

    /** The icon that `<flux:icon.…>` names. */
    public static function iconOf(string $component): ?string
    {
        return str_starts_with($component, 'icon.') ? substr($component, 5) : null;
    }

    public static function hasTag(string $tag): bool
    {
        return isset(self::manifest()['tags'][$tag]);
    }

    /** `flag` is one of ours, `switch` is text that may be "false", and `text` is any other that the tag reads. */
    public static function typeOf(string $tag, string $attribute): ?string
    {
        return self::manifest()['tags'][$tag]['attributes'][$attribute] ?? null;
    }

    /** The attribute's own name, for one that may be written in camel case. */
    public static function spelling(string $tag, string $attribute): string
    {
        $kebab = $attribute === strtolower($attribute) ? $attribute : Str::kebab($attribute);

        return self::typeOf($tag, $kebab) === null ? $attribute : $kebab;
    }

    /** A slot's own name, for `iconTrailing` or `icon:trailing`. */
    public static function slotSpelling(string $slot): string
    {
        return strtr(Str::kebab($slot), ':', '-');
    }

    public static function hasSlot(string $tag, string $slot): bool
    {
        return in_array($slot, self::manifest()['tags'][$tag]['slots'] ?? [], true);
    }

    /** Whether the tag is a form control that can show an error. */
    public static function isControl(string $tag): bool
    {
        return self::typeOf($tag, 'error') !== null && self::typeOf($tag, 'name') !== null;
    }
}
