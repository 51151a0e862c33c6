<?php

declare(strict_types=1);

namespace FluxElements\Compiler;

use FluxElements\Api;
use FluxElements\Html\Attributes;
use FluxElements\Html\Element;
use FluxElements\Html\Markup;
use FluxElements\Html\Values;
use FluxElements\Syntax\Attribute;
use FluxElements\Syntax\Form;
use FluxElements\Syntax\TextValue;

/** Writes the Blade that gives an element its attributes. */
final class AttributeCompiler
{
    /** @var array<array-key, Attribute> */
    private array $attributes = [];

    /** @param list<Attribute> $attributes */
    public function __construct(private readonly string $tag, array $attributes)
    {
        // Of two with one name, Blade keeps the last and HTML the first.
        foreach ($attributes as $index => $attribute) {
            $this->attributes[$this->isFixed($attribute) ? "={$attribute->name}" : $index] = $attribute;
        }
    }

    /**
     * Each attribute by itself, which is the quickest to render. It falls back on `together` where two interact, and
     * where there is Blade among them: Livewire takes the end of any PHP for the tag's, and puts comments around a block.
     */
    public function apart(): string
    {
        $names = array_map($this->nameOf(...), array_filter($this->attributes, fn (Attribute $each) => $each->form !== Form::Blade));
        if (in_array('attributes', $names, true) || count(array_unique($names)) < count($this->attributes)) {
            return $this->together(false);
        }

        return implode('', array_map($this->inline(...), $this->attributes));
    }

    /** The attributes by way of an `Element`. Livewire must still see `wire:key` in the view. */
    public function together(bool $showsErrors): string
    {
        $keys = array_filter($this->attributes, fn (Attribute $each) => $this->isFixed($each) && $this->isKey($each));
        $others = array_diff_key($this->attributes, $keys);
        $blade = implode('', array_map($this->inline(...), $keys));

        return array_filter($others, $this->isFixed(...)) === $others
            ? "{$blade} <?php echo ltrim(({$this->newElement($this->values($others), $showsErrors)})->attributes()); ?>"
            : "{$blade} {$this->collect($others, '$__fluxElement', $showsErrors)}<?php echo ltrim(\$__fluxElement->attributes()); ?>";
    }

    /** Statements that leave an `Element` in a variable. */
    public function assignedTo(string $variable, bool $showsErrors): string
    {
        return $this->collect($this->attributes, $variable, $showsErrors);
    }

    /**
     * Gathers the values in their order, as the directives between them run.
     *
     * @param  array<Attribute>  $attributes
     */
    private function collect(array $attributes, string $variable, bool $showsErrors): string
    {
        $blade = "<?php {$variable} = []; ob_start(); ?>";
        foreach ($attributes as $each) {
            $blade .= $each->form === Form::Blade || ($each->isConditional && $this->isKey($each))
                ? $this->inline($each)
                : "<?php {$variable}[{$this->quote($each->name)}] = {$this->value($each)}; ?>";
        }

        return "{$blade}<?php {$variable} = {$this->newElement($variable, $showsErrors)}; {$variable}->setEchoed(ob_get_clean()); ?>";
    }

    private function isKey(Attribute $attribute): bool
    {
        return $this->nameOf($attribute) === 'wire:key';
    }

    private function isFixed(Attribute $attribute): bool
    {
        return $attribute->form !== Form::Blade && ! $attribute->isConditional;
    }

    private function nameOf(Attribute $attribute): string
    {
        return Element::nameOf($this->tag, $attribute->name, $attribute->form === Form::Text ? $attribute->value : null);
    }

    private function newElement(string $values, bool $showsErrors): string
    {
        $errors = '($errors ?? null) instanceof \Illuminate\Support\ViewErrorBag ? $errors : null';

        return 'new \\'.Element::class."('{$this->tag}', {$values}, {$errors}".($showsErrors ? ', true)' : ')');
    }

    /** @param array<Attribute> $attributes */
    private function values(array $attributes): string
    {
        return '['.implode(', ', array_map(fn (Attribute $each) => "{$this->quote($each->name)} => {$this->value($each)}", $attributes)).']';
    }

    /** The PHP for an attribute's value. */
    private function value(Attribute $attribute): string
    {
        if ($attribute->form !== Form::Text) {
            return $attribute->form === Form::Bound ? "({$attribute->value})" : 'true';
        }
        $name = $this->nameOf($attribute);
        if ($attribute->value === '' && (Attributes::isFlag($this->tag, $name) || Attributes::goesByTruth($this->tag, $name))) {
            return 'true';
        }
        $parts = array_map(fn ($part) => is_string($part) ? $this->quote($part) : $this->echo($part), TextValue::read($attribute->value)->parts);

        return 'new \\'.Markup::class.'('.implode('.', $parts).')';
    }

    /** @param array{php: string, isRaw: bool} $part */
    private function echo(array $part): string
    {
        return $part['isRaw']
            ? "e((string) ({$part['php']}), false)"
            : "(is_scalar(\$__flux = {$part['php']}) ? e(\$__flux) : \\".Values::class.'::echo($__flux))';
    }

    /** A PHP string in which no later step of Blade or Livewire finds a directive or a tag. */
    private function quote(string $text): string
    {
        return (string) preg_replace('/[@<](?=[\w\/?])|\{(?=\{)|\?(?=>)/', "$0'.'", var_export($text, true));
    }

    private function inline(Attribute $attribute): string
    {
        if ($attribute->form === Form::Blade) {
            return " {$attribute->value} ";
        }
        $name = $this->nameOf($attribute);
        if ($name === 'wire:key') {
            return $this->key($attribute);
        }
        if ($attribute->form === Form::Bare) {
            // `@error` would be a directive.
            return str_starts_with($name, '@') ? " @{$name}=\"\"" : " {$name}";
        }
        $mayBeOff = Attributes::isFlag($this->tag, $name) || (Attributes::goesByTruth($this->tag, $name) && $this->mayBeEmpty($attribute));
        if ($attribute->form === Form::Bound || $mayBeOff) {
            return " <?php {$this->computed($name, $attribute)} ?>";
        }

        $isWords = Api::typeOf($this->tag, $name) !== null;
        $parts = array_map(
            fn ($part) => is_string($part) ? $this->hideFromBlade(Attributes::escapeMarkup($part, $isWords)) : "<?php echo {$this->echo($part)}; ?>",
            TextValue::read($attribute->value)->parts,
        );

        // PHP drops a line break that follows its closing tag.
        return ' '.(str_starts_with($name, '@') ? '@' : '').$name.'="'.preg_replace('/\?>(\r?\n)/', '?>$1$1', implode('', $parts)).'"';
    }

    /** Livewire reads a key from the view, as far as the first double quote. */
    private function key(Attribute $attribute): string
    {
        $written = $attribute->form === Form::Bound ? "{{ {$attribute->value} }}" : $attribute->value;

        return str_contains($written, '"')
            ? ' <?php $__flux = \\'.Values::class."::text({$this->value($attribute)}); ?> wire:key=\"{{ \$__flux }}\""
            : " wire:key=\"{$written}\"";
    }

    private function mayBeEmpty(Attribute $attribute): bool
    {
        return $attribute->literal() === null && array_filter(TextValue::read($attribute->value)->parts, fn ($part) => is_string($part) && $part !== '') === [];
    }

    /** The PHP that writes an attribute. The commonest values take no call, which is most of the cost of a row. */
    private function computed(string $name, Attribute $attribute): string
    {
        $general = 'ltrim(\\'.Attributes::class."::write('{$this->tag}', {$this->quote($name)}, \$__flux))";
        $text = $this->quote("{$name}=\"").".e(\$__flux).'\"'";
        $written = match (true) {
            Attributes::isNativeFlag($name) => "is_scalar(\$__flux) ? (\$__flux && \$__flux !== 'false' ? '{$name}' : '') : {$general}",
            Attributes::isFlag($this->tag, $name) => $general,
            Attributes::goesByTruth($this->tag, $name) => "is_string(\$__flux) && strlen(\$__flux) > 1 ? {$text} : {$general}",
            default => "is_string(\$__flux) ? {$text} : {$general}",
        };

        return "\$__flux = {$this->value($attribute)}; echo {$written};";
    }

    /** Blade reads no directive or tag inside an attribute of a component. */
    private function hideFromBlade(string $html): string
    {
        return (string) preg_replace_callback('/\B@(?=\w)|\{(?=\{|!!)|<(?=\S)|(?<=\?)>/', fn (array $found) => '&#'.ord($found[0]).';', $html);
    }
}
