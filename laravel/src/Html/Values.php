<?php

declare(strict_types=1);

namespace FluxElements\Html;

use BackedEnum;
use DateTimeInterface;
use Flux\DateRange;
use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Contracts\Support\Htmlable;
use Illuminate\Support\Arr;
use Illuminate\View\Compilers\BladeCompiler;
use JsonSerializable;
use Stringable;
use Traversable;
use UnitEnum;

/** Turns PHP's values into the text that an attribute takes. */
final class Values
{
    /** How each tag takes a date. */
    private const DATE_FORMATS = [
        'calendar' => 'Y-m-d',
        'date-picker' => 'Y-m-d',
        'datetime-picker' => 'Y-m-d\TH:i',
        'relative-time' => DateTimeInterface::ATOM,
        'time-picker' => 'H:i',
    ];

    /** The attributes whose lists are not JSON. */
    private const SEPARATORS = ['accept' => ',', 'inset' => ' ', 'items' => ' ', 'presets' => ' ', 'toolbar' => ' ', 'unavailable' => ','];

    private const JSON = JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_INVALID_UTF8_SUBSTITUTE | JSON_PARTIAL_OUTPUT_ON_ERROR;

    /** What `{{ }}` writes inside an attribute. Even an `Htmlable` cannot end the attribute. */
    public static function echo(mixed $value): string
    {
        if ($value instanceof Htmlable) {
            return e($value->toHtml(), false);
        }

        // @phpstan-ignore argument.type (Blade's comment says that it takes a string, and it is meant for objects)
        return e(is_object($value) ? app(BladeCompiler::class)->applyEchoHandler($value) : $value);
    }

    public static function isOn(mixed $value): bool
    {
        $value = $value instanceof Markup ? trim($value->html) : $value;

        return $value && $value !== 'false';
    }

    /** The text, not yet escaped. */
    public static function text(mixed $value, string $tag = '', string $attribute = ''): string
    {
        return match (true) {
            is_scalar($value), $value === null => (string) $value,
            $value instanceof Markup => $value->text(),
            $value instanceof BackedEnum => (string) $value->value,
            $value instanceof UnitEnum => $value->name,
            $value instanceof DateTimeInterface => $value->format(self::DATE_FORMATS[$tag] ?? 'Y-m-d H:i:s'),
            $value instanceof DateRange => self::list(['start' => $value->start(), 'end' => $value->end()], $tag, $attribute),
            $value instanceof Arrayable => self::list($value->toArray(), $tag, $attribute),
            $value instanceof Htmlable => self::fromHtml($value->toHtml(), $attribute),
            is_iterable($value) => self::list($value instanceof Traversable ? iterator_to_array($value) : $value, $tag, $attribute),
            $value instanceof Stringable => (string) $value,
            $value instanceof JsonSerializable => self::text($value->jsonSerialize(), $tag, $attribute),
            default => (string) json_encode($value, self::JSON),
        };
    }

    /** HTML with no tag in it, as most slots are, is only escaped words. */
    private static function fromHtml(string $html, string $attribute): string
    {
        return $attribute === 'value' || str_contains($html, '<') ? $html : (new Markup($html))->text();
    }

    /** @param array<mixed> $items */
    private static function list(array $items, string $tag, string $attribute): string
    {
        $texts = fn (array $values) => array_map(fn ($each) => self::text($each, $tag), $values);
        $isDated = isset(self::DATE_FORMATS[$tag]) && $attribute === 'value';
        // A filtered collection has gaps in its keys, and is still a list.
        $isList = count(array_filter(array_keys($items), is_int(...))) === count($items);

        return match (true) {
            $attribute === 'class' => Arr::toCssClasses($items),
            $attribute === 'style' => Arr::toCssStyles($items),
            isset(self::SEPARATORS[$attribute]) => implode(self::SEPARATORS[$attribute], $texts($items)),
            $isDated && ! $isList => trim(implode('/', $texts([$items['start'] ?? '', $items['end'] ?? ''])), '/'),
            $isDated, $tag === 'slider' => implode(',', $texts($items)),
            default => (string) json_encode($isList ? array_values($items) : $items, self::JSON),
        };
    }
}
