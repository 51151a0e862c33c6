<?php

declare(strict_types=1);

namespace Flux;

use FluxElements\Html\Values;
use Stringable;

/** A list of CSS classes. `add()` leaves the list that it is called on as it was. */
final class ClassBuilder implements Stringable
{
    private string $classes = '';

    /** Takes text, another list, or an array as `@class` does. */
    public function add(mixed $classes): self
    {
        $longer = new self;
        $longer->classes = trim($this->classes.' '.trim(Values::text($classes, attribute: 'class')));

        return $longer;
    }

    public function __toString(): string
    {
        return $this->classes;
    }
}
