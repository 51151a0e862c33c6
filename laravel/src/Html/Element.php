<?php

declare(strict_types=1);

namespace FluxElements\Html;

use FluxElements\Api;
use Illuminate\Support\ViewErrorBag;
use Illuminate\View\ComponentAttributeBag;
use Livewire\WireDirective;

/** A tag whose attributes depend on each other, on a bag of attributes, or on the request. */
final class Element
{
    /** Attributes that the server reads, and the browser does not get. */
    public const SERVER_ATTRIBUTES = [
        'attributes', 'bag', 'error:bag', 'error:message', 'error:name', 'field:class', 'paginate', 'paginator',
    ];

    /** @var array<string, mixed> */
    private array $values = [];

    private string $echoed = '';

    /**
     * @param  array<string, mixed>  $values  The attributes as Blade gives them, with any bag under `attributes`.
     * @param  bool  $viewShowsErrors  Whether the view has a `<flux:error>` or an `@error` of its own.
     */
    public function __construct(
        private readonly string $tag,
        array $values,
        private readonly ?ViewErrorBag $errors = null,
        private readonly bool $viewShowsErrors = false,
    ) {
        foreach ($values as $name => $value) {
            $this->set((string) $name, $value);
        }
        $bag = $values['attributes'] ?? [];
        if ($bag instanceof WireDirective) {
            $bag = new ComponentAttributeBag($bag->directive() ? [$bag->directive() => $bag->value()] : []);
        }
        $isEscaped = $bag instanceof ComponentAttributeBag;
        foreach (is_iterable($bag) ? $bag : [] as $name => $value) {
            $this->set((string) $name, $isEscaped && is_string($value) ? new Markup($value) : $value);
        }
    }

    /** Whether a tag needs an `Element` whatever its attributes are. */
    public static function isNeededFor(string $tag): bool
    {
        return $tag === 'error' || $tag === 'pagination' || Api::isControl($tag);
    }

    /** The name that we have for one of Flux's attributes. */
    public static function nameOf(string $tag, string $name, ?string $literal = null): string
    {
        return match (true) {
            $tag === 'table-row' && $name === 'key' => 'wire:key',
            // The host is the table's container, and the control's field.
            $tag === 'table' && $name === 'container:class', $name === 'field:class' => 'class',
            // On a modal, these two name an action of the Livewire component.
            $tag === 'modal' && in_array($name, ['@close', '@cancel'], true)
                && preg_match('/^\s*\w+(\(.*\))?\s*$/s', $literal ?? '') === 1 => 'wire:'.substr($name, 1),
            default => Api::spelling($tag, $name),
        };
    }

    /** A later value replaces an earlier one, but classes and styles add up. */
    private function set(string $given, mixed $value): void
    {
        $name = self::nameOf($this->tag, $given, $value instanceof Markup ? $value->html : null);
        if (($name === 'class' || $name === 'style') && isset($this->values[$name])) {
            $both = array_map(fn ($each) => trim(Values::text($each, $this->tag, $name), ' ;'), [$this->values[$name], $value]);
            $value = implode($name === 'class' ? ' ' : '; ', array_filter($both));
        }
        // The keys of a bag may come from anywhere.
        if (preg_match('/^[^\s"\'<>\/=]+$/D', $name)) {
            $this->values[$name] = $value;
        }
    }

    /** Gives an attribute the words of a slot. */
    public function setWords(string $name, string $html): void
    {
        $this->values[$name] = new Markup(trim(strip_tags($html)));
    }

    /** Keeps what Blade wrote among the attributes. */
    public function setEchoed(string $html): void
    {
        $this->echoed = rtrim(' '.trim(self::withoutMarkers($html)));
    }

    /** Takes out the comments that Livewire puts around a block. */
    private static function withoutMarkers(string $html): string
    {
        return (string) preg_replace('/<!--\[if (END)?BLOCK\]><!\[endif\]-->/', '', $html);
    }

    public function attributes(): string
    {
        $values = match (true) {
            $this->tag === 'error' => Errors::forDisplay($this->values, $this->errors),
            $this->tag === 'pagination' => Pagination::of($this->values['paginator'] ?? null) + $this->values,
            Api::isControl($this->tag) => Controls::complete($this->values, $this->errors, $this->viewShowsErrors),
            default => $this->values,
        };
        $html = $this->echoed;
        foreach ($values as $name => $value) {
            $html .= in_array($name, self::SERVER_ATTRIBUTES, true) ? '' : Attributes::write($this->tag, (string) $name, $value);
        }

        return $html;
    }

    /** The whole element, and the pagination that follows a table. */
    public function around(string $content): string
    {
        $content = $this->tag === 'textarea' ? self::withoutMarkers($content) : $content;
        $html = "<flux-{$this->tag}{$this->attributes()}>".trim($content)."</flux-{$this->tag}>";
        $paginator = $this->tag === 'table' ? $this->values['paginate'] ?? null : null;

        return $html.($paginator ? (new self('pagination', ['paginator' => $paginator, 'data-flux-after-table' => true]))->around('') : '');
    }
}
