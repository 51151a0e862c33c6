<?php

declare(strict_types=1);

namespace FluxElements\Html;

use BackedEnum;
use DateTimeInterface;
use DateTimeZone;
use Flux\DateRange;
use FluxElements\Api;
use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Contracts\Support\Htmlable;
use Illuminate\Support\Arr;
use Illuminate\View\Compilers\BladeCompiler;
use JsonSerializable;
use stdClass;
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
    private const SEPARATORS = [
        'accept' => ',', 'default-time' => '/', 'gutter' => ' ', 'inset' => ' ', 'items' => ' ', 'offset' => ' ', 'presets' => ' ',
        'radius' => ' ', 'stroke-dasharray' => ' ', 'toolbar' => ' ', 'unavailable' => ',',
    ];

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
            $value instanceof DateTimeInterface => $value->format(str_ends_with($attribute, '-time') ? 'H:i' : self::DATE_FORMATS[$tag] ?? 'Y-m-d H:i:s'),
            $value instanceof DateRange => self::list(['start' => $value->start(), 'end' => $value->end()], $tag, $attribute),
            // An amount of money has words of its own, and a collection has only JSON.
            $value instanceof Arrayable && (is_iterable($value) || ! $value instanceof Stringable) => self::list($value->toArray(), $tag, $attribute),
            $value instanceof Htmlable => self::fromHtml($value->toHtml(), $tag, $attribute),
            is_iterable($value) => self::list($value instanceof Traversable ? iterator_to_array($value) : $value, $tag, $attribute),
            $value instanceof Stringable => (string) $value,
            $value instanceof JsonSerializable => self::text($value->jsonSerialize(), $tag, $attribute),
            default => (string) json_encode($value, self::JSON),
        };
    }

    /** An element shows a prop as text, so it gets the words of a slot that is passed on to it. */
    private static function fromHtml(string $html, string $tag, string $attribute): string
    {
        if ($attribute !== 'value' && Api::typeOf($tag, $attribute) !== null) {
            $html = trim(strip_tags($html));
        }

        return $attribute === 'value' || str_contains($html, '<') ? $html : (new Markup($html))->text();
    }

    /** @param array<mixed> $items */
    private static function list(array $items, string $tag, string $attribute): string
    {
        $texts = fn (array $values) => array_map(fn ($each) => self::text($each, $tag, $attribute === 'default-time' ? $attribute : ''), $values);
        $isDated = isset(self::DATE_FORMATS[$tag]) && $attribute === 'value';
        // A filtered collection has gaps in its keys, and is still a list.
        $isList = count(array_filter(array_keys($items), is_int(...))) === count($items);

        return match (true) {
            $attribute === 'class' => Arr::toCssClasses($items),
            $attribute === 'style' => Arr::toCssStyles($items),
            isset(self::SEPARATORS[$attribute]) => implode(self::SEPARATORS[$attribute], $texts($items)),
            $isDated && isset($items['preset']) && empty($items['start']) => (string) json_encode(['preset' => self::text($items['preset'])]),
            $isDated && ! $isList => rtrim(implode('/', $texts([$items['start'] ?? '', $items['end'] ?? ''])), '/'),
            $isDated, $tag === 'slider' => implode(',', $texts($items)),
            default => (string) json_encode(self::forJson($isList ? array_values($items) : $items, $tag), self::JSON),
        };
    }

    /** A chart shows a date as it is written. In JSON it would be in UTC, which may be the day before, and `NAN` would be 0. */
    private static function forJson(mixed $value, string $tag): mixed
    {
        return match (true) {
            // An option that is bound to a boolean has 1 or 0 for its value.
            ! str_starts_with($tag, 'chart') => is_array($value) && array_is_list($value) ? array_map(fn ($each) => is_bool($each) ? (int) $each : $each, $value) : $value,
            is_array($value) => array_map(fn ($each) => self::forJson($each, $tag), $value),
            is_float($value) => is_finite($value) ? $value : null,
            is_string($value) => self::inOwnZone($value),
            $value instanceof DateTimeInterface => $value->format(DateTimeInterface::RFC3339_EXTENDED),
            $value instanceof JsonSerializable => self::forJson($value->jsonSerialize(), $tag),
            $value instanceof stdClass => (object) array_map(fn ($each) => self::forJson($each, $tag), (array) $value),
            default => $value,
        };
    }

    /** A model has already written its dates in UTC, in a form that is Laravel's own. */
    private static function inOwnZone(string $text): string
    {
        $zone = date_default_timezone_get();
        $date = $zone !== 'UTC' && preg_match('/^[\d-]{10}T[\d:]{8}\.\d{6}Z$/D', $text) ? date_create_immutable($text) : false;

        return $date ? $date->setTimezone(new DateTimeZone($zone))->format(DateTimeInterface::RFC3339_EXTENDED) : $text;
    }
}
