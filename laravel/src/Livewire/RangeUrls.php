<?php

declare(strict_types=1);

namespace FluxElements\Livewire;

use Livewire\Attributes\Url;
use Livewire\Component;
use Livewire\Features\SupportAttributes\Attribute;
use Livewire\Features\SupportAttributes\AttributeCollection;
use Livewire\Features\SupportAttributes\AttributeLevel;
use Livewire\Features\SupportQueryString\BaseUrl;

/**
 * Gives a component's ranges a `RangeUrl`. It is an attribute for the sake of `boot`, which Livewire calls once it has
 * gathered those of form objects and of `$queryString`, and before any reads the address.
 */
final class RangeUrls extends Attribute
{
    public static function addTo(Component $component): void
    {
        $attribute = new self;
        $attribute->__boot($component, AttributeLevel::ROOT);
        $component->mergeOutsideAttributes(new AttributeCollection([$attribute]));
    }

    /** An application's own subclass of `Url` is left to do its work. */
    public function boot(): void
    {
        $this->component->getAttributes()->transform(
            fn (object $each) => $each::class === Url::class || $each::class === BaseUrl::class ? RangeUrl::inPlaceOf($each) ?? $each : $each,
        );
    }
}
