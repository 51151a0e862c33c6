<?php

declare(strict_types=1);

namespace FluxElements\Compiler;

use FluxElements\Api;
use FluxElements\Html\Element;
use FluxElements\Html\PassedSlot;
use FluxElements\Html\Slot;
use FluxElements\Syntax\Attribute;
use FluxElements\Syntax\Form;
use FluxElements\Syntax\Parser;
use FluxElements\Syntax\Source;
use FluxElements\Syntax\Tag;

/** Rewrites the `<flux:…>` tags of a view as our elements. What it writes is Blade, which Blade then compiles. */
final class Compiler
{
    /** How many elements around this place collect their content before they are written. */
    private int $collecting = 0;

    private readonly bool $showsErrors;

    private function __construct(private readonly Source $source, private readonly OwnComponents $own)
    {
        $this->showsErrors = preg_match('/<flux:error\b|@error[ \t]*\(|\$errors->(first|get|all)\b/', $source->text) === 1;
    }

    public static function compile(string $view, string $path, OwnComponents $own): string
    {
        if (! str_contains($view, 'flux:')) {
            return $view;
        }
        $source = new Source($view, $path);

        return (new self($source, $own))->nodes(Parser::parse($source));
    }

    /**
     * @param  list<Tag|string>  $nodes
     * @param  string|null  $parent  The element that they are the children of.
     */
    private function nodes(array $nodes, ?string $parent = null): string
    {
        $blade = '';
        foreach ($nodes as $node) {
            $blade .= match (true) {
                is_string($node) => $node,
                $node->kind === Tag::SLOT && $parent !== null => $this->slot($node, $parent),
                $this->isOurs($node) => $this->element($node),
                default => $this->component($node),
            };
        }

        return $blade;
    }

    private function isOurs(Tag|string $node): bool
    {
        return $node instanceof Tag && $node->kind === Tag::FLUX && ! $this->own->renders($node->name);
    }

    /** A tag that is left to Blade. */
    private function component(Tag $tag): string
    {
        $respell = fn (string $text) => (string) preg_replace('/^(<\/?)\s*flux:/i', '$1x-flux::', $text);

        return $respell($tag->opening).($tag->closesItself ? '' : $this->nodes($tag->children)).$respell($tag->closing);
    }

    private function element(Tag $node, ?string $slot = null): string
    {
        $tag = Api::tagOf($node->name);
        [$given, $passed] = $this->passSlots($node, $tag);
        foreach (array_filter(['name' => Api::iconOf($node->name), 'slot' => $slot]) as $name => $value) {
            $given[] = new Attribute(Form::Text, $name, $value, $node->offset);
        }
        $attributes = new AttributeCompiler($tag, $given);

        if ($this->collectsContent($node, $tag)) {
            return $this->collected($node, $tag, $attributes, $passed);
        }
        $written = Element::isNeededFor($tag) ? $attributes->together($this->showsErrors) : $attributes->apart();

        return "<flux-{$tag}{$written}>{$passed}".trim($this->nodes($node->children, $tag))."</flux-{$tag}>";
    }

    /**
     * A bound prop may hold a slot. Where the element has a place for its markup, it goes there and not in the attribute.
     *
     * @return array{list<Attribute>, string} The attributes, and the PHP that begins the element's content.
     */
    private function passSlots(Tag $node, string $tag): array
    {
        $written = array_map(fn (Tag $slot) => Api::slotSpelling($slot->slotName() ?? ''), $node->slots());
        $class = '\\'.PassedSlot::class;
        [$attributes, $php] = [[], ''];
        foreach ($node->attributes as $at => $each) {
            $name = Api::slotSpelling($each->name);
            $hasPlace = $each->form === Form::Bound && ! in_array(Slot::of($tag, $name), [Slot::Words, Slot::Unknown], true);
            if ($hasPlace && Api::typeOf($tag, $name) === 'text' && ! in_array($name, $written, true)) {
                $variable = "\$__fluxProp{$at}";
                $value = "is_object({$variable} = ({$each->value})) && {$class}::hasMarkup({$variable}) ? null : {$variable}";
                $each = new Attribute(Form::Bound, $each->name, $value, $each->offset, $each->isConditional);
                $php .= "if (is_object({$variable} ?? null)) echo {$class}::html({$variable}, '{$tag}', '{$name}'); unset({$variable}); ";
            }
            $attributes[] = $each;
        }

        return [$attributes, $php === '' ? '' : "<?php {$php}?>"];
    }

    /** A table is followed by its pagination, a textarea's text is trimmed, and a slot may fill an attribute. */
    private function collectsContent(Tag $node, string $tag): bool
    {
        return ($tag === 'table' && ($node->attribute('paginate') || $node->attribute('attributes')))
            || ($tag === 'textarea' && $node->children !== [])
            || array_filter($node->slots(), fn (Tag $slot) => Slot::of($tag, Api::slotSpelling($slot->slotName() ?? '')) === Slot::Words);
    }

    private function collected(Tag $node, string $tag, AttributeCompiler $attributes, string $passed): string
    {
        $variable = '$__flux'.++$this->collecting;
        $content = $passed.$this->nodes($node->children, $tag);
        $this->collecting--;

        return $attributes->assignedTo($variable, $this->showsErrors)."<?php ob_start(); ?>{$content}<?php echo {$variable}->around(ob_get_clean()); ?>";
    }

    private function slot(Tag $slot, string $parent): string
    {
        $given = $slot->slotName();
        $name = Api::slotSpelling($given ?? '');
        $kind = $given === null ? Slot::Named : Slot::of($parent, $name);
        $others = array_values(array_filter($slot->attributes, fn (Attribute $each) => $each->name !== 'name' || $slot->name !== ''));

        // With no wrapper between them, an element's own styles reach what is in its slot.
        $tags = array_filter($slot->children, fn ($child) => ! is_string($child) || trim($child) !== '');
        if ($kind === Slot::Named && $given !== null && $others === [] && count(array_filter($tags, $this->isOurs(...))) === count($tags)) {
            return implode('', array_map(fn ($child) => $child instanceof Tag ? $this->element($child, $name) : '', $tags));
        }

        $variable = "\$__flux{$this->collecting}";
        $content = trim($this->nodes($slot->children));
        $attributes = (new AttributeCompiler('', $others))->apart();
        $box = $others === [] ? 'contents' : 'box';

        return match ($kind) {
            Slot::Content => " {$content} ",
            Slot::Part => "<flux-{$parent}-{$name}{$attributes}>{$content}</flux-{$parent}-{$name}>",
            Slot::Words => "<?php ob_start(); ?>{$content}<?php {$variable}->setWords('{$name}', ob_get_clean()); ?>",
            Slot::Named, Slot::Unknown => "<span slot=\"{$this->slotAttribute($slot)}\" data-flux-slot=\"{$box}\"{$attributes}>{$content}</span>",
        };
    }

    private function slotAttribute(Tag $slot): string
    {
        $name = $slot->slotName();
        $bound = $slot->attribute('name');

        return match (true) {
            $name !== null => e(Api::slotSpelling($name)),
            $bound?->form === Form::Bound => '<?php echo e(\\'.Api::class."::slotSpelling({$bound->value})); ?>",
            default => throw $this->source->error('A slot needs a plain name, or :name with PHP in it.', $slot->offset),
        };
    }
}
