<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

use RuntimeException;

/** Markup that cannot be read. */
final class SyntaxError extends RuntimeException
{
    public function __construct(public readonly string $problem, string $view, public readonly int $viewLine)
    {
        parent::__construct("{$problem} (View: {$view}, line {$viewLine})");
        if (is_file($view)) {
            [$this->file, $this->line] = [$view, $viewLine];
        }
    }
}
