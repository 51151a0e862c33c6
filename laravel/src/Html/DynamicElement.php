<?php

declare(strict_types=1);

namespace FluxElements\Html;

use FluxElements\Api;
use Illuminate\Contracts\View\View;
use Illuminate\Support\ViewErrorBag;
use Illuminate\View\Component;
use Illuminate\View\ComponentSlot;

/** One of our tags as a Blade component, for `<x-dynamic-component component="flux::icon.bell">`. */
final class DynamicElement extends Component
{
    /** `$paginator` and `$paginate` are taken here, since Blade would turn them into their links. */
    public function __construct(private readonly mixed $paginator = null, private readonly mixed $paginate = null) {}

    public function render(): View
    {
        return view()->file(__DIR__.'/../../views/element.blade.php', ['element' => $this]);
    }

    /** @param array<string, mixed> $slots */
    public function html(ComponentSlot $content, array $slots, ?ViewErrorBag $errors): string
    {
        $component = substr((string) $this->componentName, strlen('flux::'));
        $tag = Api::tagOf($component);
        $values = ['name' => Api::iconOf($component), 'paginator' => $this->paginator, 'paginate' => $this->paginate];
        $html = $content->toHtml();
        foreach ($slots as $name => $slot) {
            if ($name !== '__default' && $slot instanceof ComponentSlot) {
                $wrapper = ['slot' => Api::slotSpelling($name), 'data-flux-slot' => $slot->attributes->isEmpty() ? 'contents' : 'box'];
                $html .= '<span'.(new Element('', $wrapper + ['attributes' => $slot->attributes]))->attributes().">{$slot->toHtml()}</span>";
            }
        }

        return (new Element($tag, $values + ['attributes' => $this->attributes], $errors))->around($html);
    }
}
