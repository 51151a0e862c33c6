<?php

declare(strict_types=1);

namespace FluxElements\Html;

use Illuminate\Support\ViewErrorBag;

/** Finds messages in Laravel's error bags. */
final class Errors
{
    /**
     * The attributes of a `<flux:error>`, with its message.
     *
     * @param  array<string, mixed>  $values
     * @return array<string, mixed>
     */
    public static function forDisplay(array $values, ?ViewErrorBag $errors): array
    {
        $message = Values::text($values['message'] ?? null)
            ?: self::first($errors, $values['bag'] ?? null, [$values['name'] ?? null], Values::isOn($values['deep'] ?? true));

        return ['message' => $message === '' ? null : $message] + $values;
    }

    /**
     * The first message for any of the names, and with `$deep` for the keys below them.
     *
     * @param  list<mixed>  $names
     */
    public static function first(?ViewErrorBag $errors, mixed $bag, array $names, bool $deep = true): string
    {
        if ($errors === null || $errors->getBags() === []) {
            return '';
        }
        $messages = $errors->getBag(Values::text($bag) ?: 'default');
        foreach ($names as $name) {
            // `items[0][name]` is the key `items.0.name`, and `tags[]` is `tags`.
            $key = strtr(Values::text($name), ['[]' => '', '[' => '.', ']' => '']);
            $message = $key === '' ? '' : ($messages->first($key) ?: ($deep ? $messages->first("{$key}.*") : ''));
            if ($message !== '') {
                return $message;
            }
        }

        return '';
    }
}
