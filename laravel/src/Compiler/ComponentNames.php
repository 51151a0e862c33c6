<?php

declare(strict_types=1);

namespace FluxElements\Compiler;

use FluxElements\Api;
use FluxElements\Html\DynamicElement;
use Illuminate\View\Compilers\BladeCompiler;

/** Tells Blade of our tags as the components `flux::…`, once a view may ask for one by that name. */
final class ComponentNames
{
    private bool $areRegistered = false;

    public function __construct(private readonly BladeCompiler $blade) {}

    /** Blade looks a component up as it compiles the view, and a dynamic one as it renders it. */
    public function prepare(string $view): string
    {
        if (str_contains($view, '<x-flux::')) {
            $this->register();
        }

        return str_contains($view, '<x-dynamic-component')
            ? '<?php app(\\'.self::class.'::class)->register(); ?>'.$view
            : $view;
    }

    public function register(): void
    {
        if ($this->areRegistered) {
            return;
        }
        $this->areRegistered = true;
        $own = new OwnComponents($this->blade);
        $icons = array_map(fn (string $icon) => "icon.{$icon}", Api::manifest()['icons']);
        foreach ([...$icons, ...array_merge(...array_map($this->spellings(...), array_keys(Api::manifest()['tags'])))] as $name) {
            if (! $own->renders($name)) {
                $this->blade->component(DynamicElement::class, "flux::{$name}");
            }
        }
    }

    /**
     * Any hyphen of a tag may be a dot in Flux.
     *
     * @return list<string>
     */
    private function spellings(string $tag): array
    {
        [$first, $rest] = array_pad(explode('-', $tag, 2), 2, '');

        return $rest === '' ? [$tag] : array_merge(...array_map(fn ($each) => ["{$first}.{$each}", "{$first}-{$each}"], $this->spellings($rest)));
    }
}
