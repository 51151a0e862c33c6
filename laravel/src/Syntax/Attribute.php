<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

final class Attribute
{
    /**
     * @param  string  $value  The text as written, or the PHP of a bound attribute.
     * @param  bool  $isConditional  Whether a directive before it, such as `@if`, may leave it out.
     */
    public function __construct(
        public readonly Form $form,
        public readonly string $name,
        public readonly string $value,
        public readonly int $offset,
        public readonly bool $isConditional = false,
    ) {}

    /** The value, if it is known without running the view. */
    public function literal(): ?string
    {
        return $this->form === Form::Text ? TextValue::read($this->value)->literal() : null;
    }
}
