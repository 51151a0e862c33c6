<?php

declare(strict_types=1);

namespace FluxElements\Html;

use DateTimeInterface;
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
                $values[$name] = $value->format($format);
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
}
