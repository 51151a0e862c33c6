<?php

declare(strict_types=1);

namespace FluxElements\Livewire;

use Flux\DateRange;
use Illuminate\Validation\Factory;
use Illuminate\Validation\Validator;

/** Shows a component's rules the ends of a range inside an array. Livewire unwraps only a property itself. */
final class NestedRanges
{
    /** Goes before the application's own resolver, which the factory has no getter for. */
    public static function unwrapFor(Factory $factory): void
    {
        $resolver = (new \ReflectionProperty(Factory::class, 'resolver'))->getValue($factory) ?? fn (...$arguments) => new Validator(...$arguments);

        $factory->resolver(fn ($translator, array $data, ...$rest) => $resolver(
            $translator,
            Current::component() ? array_map(fn ($each) => is_array($each) ? self::unwrap($each) : $each, $data) : $data,
            ...$rest,
        ));
    }

    private static function unwrap(mixed $value): mixed
    {
        return match (true) {
            is_array($value) => array_map(self::unwrap(...), $value),
            $value instanceof DateRange => DateRangeSynth::unwrapForValidation($value),
            default => $value,
        };
    }
}
