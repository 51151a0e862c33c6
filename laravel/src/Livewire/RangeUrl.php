<?php

declare(strict_types=1);

namespace FluxElements\Livewire;

use Flux\DateRange;
use Livewire\Attributes\Url;
use Livewire\Features\SupportQueryString\BaseUrl;
use ReflectionNamedType;
use ReflectionProperty;

/** `#[Url]` for a range. Livewire's own assigns the address's array to the property, and asks no synthesizer. */
final class RangeUrl extends Url
{
    /** @var class-string<DateRange> */
    private string $type;

    /** Takes the place of a `#[Url]` whose property has a range's type. */
    public static function inPlaceOf(BaseUrl $url): ?self
    {
        [$owner, $name] = [$url->getSubTarget() ?? $url->getComponent(), $url->getSubName() ?? $url->getName()];
        $type = property_exists($owner, $name) ? (new ReflectionProperty($owner, $name))->getType() : null;
        if (! $type instanceof ReflectionNamedType || ! is_a($class = $type->getName(), DateRange::class, true)) {
            return null;
        }
        $own = new self($url->as, $url->history, $url->keep, $url->except, $type->allowsNull());
        $own->__boot($url->getComponent(), $url->getLevel(), $url->getName(), $url->getSubName(), $url->getSubTarget());
        $own->type = $class;

        return $own;
    }

    /** A picker that was cleared stays so. What is no range leaves the default. */
    public function setValue(mixed $value, ?bool $nullable = false): void
    {
        $isCleared = array_filter((array) $value, filled(...)) === [];
        $range = $this->type::fromPicker($value, orEmpty: $isCleared && ! $nullable);
        if ($range !== null || $isCleared) {
            parent::setValue($range);
        }
    }
}
