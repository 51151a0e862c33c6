<?php

declare(strict_types=1);

namespace FluxElements\Html;

use Carbon\CarbonPeriod;
use DateTimeInterface;
use Flux\DateRange;
use Illuminate\Support\ViewErrorBag;

/** What the server adds to a form control: its name and its error. */
final class Controls
{
    /** How each type of input takes a date. */
    private const DATE_FORMATS = ['date' => 'Y-m-d', 'datetime-local' => 'Y-m-d\TH:i', 'month' => 'Y-m', 'time' => 'H:i', 'week' => 'o-\WW'];

    /**
     * @param  array<string, mixed>  $values
     * @return array<string, mixed>
     */
    public static function complete(array $values, ?ViewErrorBag $errors, bool $viewShowsErrors): array
    {
        $model = null;
        foreach ($values as $name => $value) {
            if ($name === 'wire:model' || str_starts_with((string) $name, 'wire:model.')) {
                $model ??= $value;
            } elseif ($value instanceof DateTimeInterface && $format = self::DATE_FORMATS[Values::text($values['type'] ?? '')] ?? null) {
                $values[$name] = $value->format($format.(str_ends_with($format, ':i') && self::takesSeconds($values) ? ':s' : ''));
            } elseif ($name === 'value' && $value instanceof CarbonPeriod && ! $value instanceof DateRange && Values::text($values['mode'] ?? '') === 'range') {
                $values[$name] = ['start' => $value->getStartDate(), 'end' => $value->calculateEnd()];
            }
        }
        $values['name'] ??= $model;

        $names = isset($values['error:name']) ? [$values['error:name']] : [$model, $values['name']];
        $message = Values::text($values['error'] ?? $values['error:message'] ?? null)
            ?: Errors::first($errors, $values['error:bag'] ?? $values['bag'] ?? null, $names);
        if ($message === '') {
            return $values;
        }

        // A bare control leaves the message to the view, or it would show twice.
        $isField = isset($values['label']) || isset($values['description']) || isset($values['error']);

        return ($isField || ! $viewShowsErrors ? ['error' => $message] : ['invalid' => true, 'aria-description' => $message]) + $values;
    }

    /** @param array<string, mixed> $values */
    private static function takesSeconds(array $values): bool
    {
        $step = Values::text($values['step'] ?? null);

        return $step === 'any' || (int) $step % 60 !== 0;
    }
}
