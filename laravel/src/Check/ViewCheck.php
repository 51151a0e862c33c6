<?php

declare(strict_types=1);

namespace FluxElements\Check;

use FluxElements\Api;
use FluxElements\Compiler\OwnComponents;
use FluxElements\Html\Attributes;
use FluxElements\Html\Element;
use FluxElements\Html\Slot;
use FluxElements\Page\OwnIcons;
use FluxElements\Syntax\Attribute;
use FluxElements\Syntax\Form;
use FluxElements\Syntax\Parser;
use FluxElements\Syntax\Source;
use FluxElements\Syntax\SyntaxError;
use FluxElements\Syntax\Tag;
use Generator;

/** Compares the tags of a view with the manifest. */
final class ViewCheck
{
    /** What any element takes, from HTML, Livewire, Alpine and htmx. */
    private const ANYWHERE = '/^(?:[@:]|wire:|x-|hx-|data-|aria-|item|on[a-z]+$|(?:accesskey|autocapitalize|autocorrect|class|contenteditable|dir|draggable|dusk|enterkeyhint|id|inputmode|key|lang|nonce|popover|role|slot|spellcheck|style|tabindex|title|translate)$)/';

    /** What the marks of a chart pass on to their SVG. */
    private const SVG = '/^(?:stroke|fill|opacity$|r$|d[xy]$|text-anchor$|dominant-baseline$|font-)/';

    /** The part that takes the place of an attribute such as `input:class`, where its name differs. */
    private const PARTS = ['input' => 'control', 'container' => 'options'];

    /** @var list<string> */
    private readonly array $icons;

    public function __construct(private readonly OwnComponents $own, OwnIcons $ownIcons)
    {
        $this->icons = [...Api::manifest()['icons'], ...array_map(strval(...), array_keys($ownIcons->files()))];
    }

    /** @return list<Finding> */
    public function of(string $view, string $path): array
    {
        $source = new Source($view, $path);
        $component = strtr((string) preg_replace('#^.*/views/flux/|(/index)?\.blade\.php$#', '', strtr($path, '\\', '/')), '/', '.');
        if (str_contains(strtr($path, '\\', '/'), '/views/flux/') && $this->own->isCopyOfFlux($component, $path)) {
            return [new Finding(1, "This copy of <flux:{$component}> needs Flux's own script, so our element is used in its place. Delete the file.")];
        }

        try {
            $findings = [];
            foreach ($this->ofNodes(Parser::parse($source)) as $offset => $message) {
                $findings[] = new Finding($source->lineAt($offset), $message);
            }

            return $findings;
        } catch (SyntaxError $error) {
            return [new Finding($error->viewLine, $error->problem)];
        }
    }

    /**
     * @param  list<Tag|string>  $nodes
     * @return Generator<int, string> Each message by its place in the view.
     */
    private function ofNodes(array $nodes): Generator
    {
        foreach ($nodes as $node) {
            if ($node instanceof Tag) {
                yield from $node->kind === Tag::FLUX && ! $this->own->renders($node->name) ? $this->ofTag($node) : [];
                yield from $this->ofNodes($node->children);
            }
        }
    }

    /** @return Generator<int, string> */
    private function ofTag(Tag $node): Generator
    {
        $tag = Api::tagOf($node->name);
        $written = "<flux:{$node->name}>";
        if (! Api::hasTag($tag)) {
            $file = 'resources/views/flux/'.strtr($node->name, '.', '/').'.blade.php';
            yield $node->offset => "There is no {$written}.".self::guess($tag, array_keys(Api::manifest()['tags']))." Or write it as a Blade component, in {$file}.";

            return;
        }
        if ($problem = $this->iconProblem(Api::iconOf($node->name))) {
            yield $node->offset => $problem;
        }
        foreach ($node->attributes as $attribute) {
            if ($problem = $attribute->form === Form::Blade ? null : $this->attributeProblem($tag, $written, $attribute)) {
                yield $attribute->offset => $problem;
            }
        }
        foreach ($node->slots() as $slot) {
            $name = $slot->slotName();
            if ($name !== null && Slot::of($tag, Api::slotSpelling($name)) === Slot::Unknown) {
                $slots = implode(', ', Api::manifest()['tags'][$tag]['slots']);
                yield $slot->offset => "{$written} has no slot \"{$name}\". ".($slots ? "Use one of: {$slots}." : 'Move its content out of the slot.');
            }
        }
    }

    private function attributeProblem(string $tag, string $written, Attribute $attribute): ?string
    {
        $name = Element::nameOf($tag, $attribute->name);
        ['attributes' => $known, 'values' => $values] = Api::manifest()['tags'][$tag];
        if (isset($known[$name])) {
            $value = strtolower(trim($attribute->literal() ?? ''));
            if (isset($values[$name]) && array_diff(array_filter(explode(' ', $value)), explode(' ', implode(' ', $values[$name])))) {
                return "{$written} has no {$name}=\"{$value}\". Use one of: ".implode(', ', $values[$name]).'.';
            }

            return preg_match('/^(on.|off.|copied.)?icon([:-](leading|trailing))?$/', $name) || "{$tag} {$name}" === 'icon name' ? $this->iconProblem($value) : null;
        }
        if (preg_match(self::ANYWHERE, $name) || Attributes::isNativeFlag($name) || in_array($name, Element::SERVER_ATTRIBUTES, true)
            || (str_starts_with($tag, 'chart-') && preg_match(self::SVG, $name))) {
            return null;
        }
        if (preg_match('/^(.+):class$|^class:(.+)$/', $name, $found)) {
            $part = self::PARTS[end($found)] ?? end($found);

            return "{$name} cannot reach inside {$written}. Style flux-{$tag}::part({$part}), as in class=\"[&::part({$part})]:font-mono\".";
        }

        return "{$written} does not read {$attribute->name}.".(self::guess($name, array_keys($known)) ?: ' Remove it.');
    }

    private function iconProblem(?string $name): ?string
    {
        return in_array($name, [null, '', 'false', ...$this->icons], true) ? null
            : "There is no icon \"{$name}\".".self::guess((string) $name, $this->icons)." Or add it, as resources/views/flux/icon/{$name}.blade.php.";
    }

    /** @param array<string> $names */
    private static function guess(string $given, array $names): string
    {
        usort($names, fn (string $one, string $other) => levenshtein($given, $one) <=> levenshtein($given, $other));

        return $names && levenshtein($given, $names[0]) <= max(2, strlen($given) / 3) ? " Did you mean \"{$names[0]}\"?" : '';
    }
}
