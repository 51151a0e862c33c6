<?php

declare(strict_types=1);

namespace FluxElements\Livewire;

use Flux\DateRange;
use Livewire\Mechanisms\HandleComponents\Synthesizers\Synth;

/** Lets a `DateRange` or a `DateTimeRange` be a property. The browser has it as `{start, end, preset}`. */
final class DateRangeSynth extends Synth
{
    public static string $key = 'fluxrange';

    public static function match(mixed $target): bool
    {
        return $target instanceof DateRange;
    }

    public static function matchByType(mixed $type): bool
    {
        return is_string($type) && is_a($type, DateRange::class, true);
    }

    /** @param class-string<DateRange> $type */
    public static function hydrateFromType(string $type, mixed $value): ?DateRange
    {
        return $type::fromPicker($value);
    }

    /** @return array{array<string, string|null>, array{class: class-string<DateRange>}} */
    public function dehydrate(DateRange $range): array
    {
        return [$range->toPicker(), ['class' => $range::class]];
    }

    /** @param array{class?: string} $meta */
    public function hydrate(mixed $value, array $meta): ?DateRange
    {
        $type = isset($meta['class']) && is_a($meta['class'], DateRange::class, true) ? $meta['class'] : DateRange::class;
        $range = $type::fromPicker($value);

        return $range ?? ($this->allowsNull() && $value === null ? null : $type::fromPicker(['start' => null, 'end' => null], orEmpty: true));
    }

    /** A cleared picker sends null, which a property of the type `DateRange` cannot hold. */
    private function allowsNull(): bool
    {
        $owner = $this->context->component;
        $steps = explode('.', (string) $this->path);
        $name = array_pop($steps);
        $owner = $steps === [] ? $owner : data_get($owner, $steps);

        return ! is_object($owner) || ! property_exists($owner, $name) || ((new \ReflectionProperty($owner, $name))->getType()?->allowsNull() ?? true);
    }

    /**
     * Rules name the ends, as in `range.start`, and `required` refuses a picker that is empty.
     *
     * @return array<string, string|null>|null
     */
    public static function unwrapForValidation(DateRange $range): ?array
    {
        return $range->hasStart() || $range->hasEnd() ? $range->toPicker() : null;
    }

    public function get(mixed &$target, mixed $key): mixed
    {
        return $target->toPicker()[$key] ?? null;
    }

    /** Livewire sends one end alone when the other has not changed. */
    public function set(DateRange &$target, string $key, mixed $value): void
    {
        $target = $target::fromPicker([$key => $value] + $target->toPicker(), orEmpty: true) ?? $target;
    }

    public function unset(DateRange &$target, string $key): void
    {
        $this->set($target, $key, null);
    }
}
