<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

/** The ways in which an attribute is written. */
enum Form
{
    /** `disabled` */
    case Bare;

    /** `label="Hello {{ $name }}"` */
    case Text;

    /** `:label="$name"`, `:$label`, `@class([…])` and `{{ $attributes }}` */
    case Bound;

    /** Other Blade among the attributes, such as `@if (…) autofocus @endif`. It has no name. */
    case Blade;
}
