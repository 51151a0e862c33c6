<?php

declare(strict_types=1);

namespace FluxElements\Check;

/** Something that we do not honour, with its mend. */
final class Finding
{
    public function __construct(public readonly int $line, public readonly string $message) {}
}
