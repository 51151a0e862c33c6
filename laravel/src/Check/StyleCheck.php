<?php

declare(strict_types=1);

namespace FluxElements\Check;

use FluxElements\Api;
use FluxElements\Syntax\Source;

/** Finds what reaches into Flux's own markup: its stylesheet, its `data-flux-*` attributes and its `ui-*` tags. */
final class StyleCheck
{
    public const STYLESHEET = 'vendor/flux-elements/laravel/laravel/flux.css';

    /** The selectors that are not simply a tag's name. */
    private const SELECTORS = [
        'control' => 'flux-input::part(control), or the same part of another control',
        'sidebar-collapsed-desktop' => 'flux-sidebar:state(collapsed)',
        'sidebar-collapsed-mobile' => 'flux-sidebar:state(drawer):not(:state(open))',
        'sidebar-on-desktop' => 'flux-sidebar:not(:state(drawer))',
        'sidebar-on-mobile' => 'flux-sidebar:state(drawer)',
    ];

    /** Those that our stylesheet gives Tailwind as variants. */
    private const VARIANTS = ['sidebar-collapsed-desktop', 'sidebar-collapsed-mobile', 'sidebar-on-desktop', 'sidebar-on-mobile'];

    /** @return list<Finding> */
    public function ofSheet(string $css): array
    {
        return $this->find($this->blank('#/\*.*?\*/#s', $css), [
            '#@import[^;\n]*livewire/flux[\w-]*/#' => fn () => "This is Flux's stylesheet. Import ".self::STYLESHEET.' in its place.',
            '/(?<![\w.#-])ui-([a-z][a-z-]*)(?=[^;{}]*\{)/' => fn (string $name) => "ui-{$name} matches nothing. Use {$this->selectorFor($name)}.",
        ]);
    }

    /** @return list<Finding> */
    public function ofView(string $view): array
    {
        return $this->find($this->blank('/\{\{--.*?--\}\}|<!--.*?-->/s', $view), [
            '/<ui-([a-z][a-z-]*)/' => fn (string $name) => "<ui-{$name}> needs Flux's own script. Use a <flux:…> tag in its place.",
        ]);
    }

    /**
     * @param  array<string, callable(string): ?string>  $rules  For each pattern, the message about what it captures.
     * @return list<Finding>
     */
    private function find(string $text, array $rules): array
    {
        $rules += [
            '/\[data-flux-([a-z][a-z-]*)/' => fn (string $name) => "[data-flux-{$name}] matches nothing. Use {$this->selectorFor($name)}.",
            '/(?<!\[)\bdata-\[?flux-([a-z][a-z-]*)\]?(?:\/\w+)?:/' => fn (string $name) => in_array($name, self::VARIANTS, true) ? null
                : "The variant data-flux-{$name} matches nothing. Use the selector {$this->selectorFor($name)}.",
        ];
        $source = new Source($text, '');
        $findings = [];
        foreach ($rules as $pattern => $describe) {
            preg_match_all($pattern, $text, $matches, PREG_SET_ORDER | PREG_OFFSET_CAPTURE);
            foreach ($matches as $match) {
                if ($message = $describe($match[1][0] ?? '')) {
                    $findings[] = new Finding($source->lineAt($match[0][1]), $message);
                }
            }
        }

        return $findings;
    }

    /** The tag of that name, else a part of the longest tag that the name begins with. */
    private function selectorFor(string $name): string
    {
        for ($words = explode('-', $name); $words !== [] && ! Api::hasTag(implode('-', $words));) {
            array_pop($words);
        }
        $tag = implode('-', $words);

        return self::SELECTORS[$name] ?? match ($tag) {
            $name => "flux-{$tag}",
            '' => 'the name of one of our tags',
            default => "flux-{$tag}, or one of its parts and states",
        };
    }

    /** Takes comments out, and keeps their line breaks. */
    private function blank(string $comment, string $text): string
    {
        return (string) preg_replace_callback($comment, fn (array $found) => str_repeat("\n", substr_count($found[0], "\n")), $text);
    }
}
