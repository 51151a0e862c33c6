<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

/** A `<flux:…>` tag, an `<x-slot>`, or another of Blade's `<x-…>` tags. `@slot` and `@component` count as those. */
final class Tag
{
    public const FLUX = 'flux';

    public const SLOT = 'slot';

    public const BLADE = 'blade';

    /** @var list<Tag|string> */
    public array $children = [];

    /** The closing tag as written. It is empty for a tag that closes itself. */
    public string $closing = '';

    /**
     * @param  self::*  $kind
     * @param  string  $name  What follows `flux:`, `x-slot:` or `x-`.
     * @param  list<Attribute>  $attributes
     * @param  string  $opening  The opening tag as written.
     */
    public function __construct(
        public readonly string $kind,
        public readonly string $name,
        public readonly array $attributes,
        public readonly bool $closesItself,
        public readonly string $opening,
        public readonly int $offset,
    ) {}

    /** The last attribute of a name, which is the one that Blade keeps. */
    public function attribute(string $name): ?Attribute
    {
        $named = array_filter($this->attributes, fn (Attribute $each) => $each->name === $name);

        return end($named) ?: null;
    }

    /** A slot's name, unless PHP works it out. */
    public function slotName(): ?string
    {
        $given = $this->attribute('name');

        return $this->name !== '' ? $this->name : ($given === null ? 'slot' : $given->literal());
    }

    /** @return list<Tag> */
    public function slots(): array
    {
        return array_values(array_filter($this->children, fn ($child) => $child instanceof self && $child->kind === self::SLOT));
    }
}
