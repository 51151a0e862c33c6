<?php

declare(strict_types=1);

namespace Flux;

use Illuminate\Support\Facades\Facade;

/**
 * @method static void toast(string $text = '', ?string $heading = null, ?int $duration = null, ?string $variant = null, ?string $position = null, ?array<string, mixed> $link = null, ?array<string, mixed> $action = null)
 * @method static Modal modal(string $name)
 * @method static Modal modals()
 * @method static ClassBuilder classes(mixed $classes = null)
 *
 * @see FluxManager
 */
final class Flux extends Facade
{
    protected static function getFacadeAccessor(): string
    {
        return FluxManager::class;
    }
}
