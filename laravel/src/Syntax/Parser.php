<?php

declare(strict_types=1);

namespace FluxElements\Syntax;

/**
 * Reads a view into a tree of its component tags, in one pass. All else stays as text. A closing tag closes the
 * nearest open one whatever its name, as in Blade.
 */
final class Parser
{
    /** What may hold the text `<flux:` and is no markup, by how it opens and closes. */
    private const OPAQUE = [
        '{' => ['{{--' => '--}}', '{{' => '}}', '{!!' => '!!}'],
        '@' => ['@verbatim' => '@endverbatim', '@php' => '@endphp'],
        '<' => ['<!--' => '-->', '<script' => '</script'],
    ];

    /** @var list<Tag> */
    private array $open = [];

    /** @var list<Tag|string> */
    private array $top = [];

    /** Where the text began that is not in the tree yet. */
    private int $textStart = 0;

    /** Where the last tag of plain HTML ends. */
    private int $plainTagEnd = 0;

    private function __construct(private readonly Source $source) {}

    /** @return list<Tag|string> */
    public static function parse(Source $source): array
    {
        return (new self($source))->readAll();
    }

    /** @return list<Tag|string> */
    private function readAll(): array
    {
        $source = $this->source;
        while (isset($source->text[$source->at += strcspn($source->text, '<@{', $source->at)])) {
            $start = $source->at;
            if (! $this->skipOpaque() && ! $this->readTag() && ! $this->readDirective()) {
                $source->at = $start;
                if ($start >= $this->plainTagEnd && $source->isAt('<') && ctype_alpha($source->text[$start + 1] ?? '')) {
                    $this->plainTagEnd = PlainTag::endOf($source);
                }
                $source->at++;
            }
        }
        $this->endText(strlen($source->text));

        foreach (array_reverse($this->open) as $tag) {
            if ($tag->kind === Tag::FLUX) {
                throw $source->error("<flux:{$tag->name}> is never closed. End it with \"/>\", or add its closing tag.", $tag->offset);
            }
        }

        return $this->top;
    }

    private function skipOpaque(): bool
    {
        $source = $this->source;
        if ($source->isAt('<?php') || $source->isAt('<?=')) {
            return $this->skipPhp();
        }
        if ($source->skip('@@')) {
            return true;
        }
        if ($source->at < $this->plainTagEnd && $source->isAt('<')) {
            return false;
        }
        foreach (self::OPAQUE[$source->text[$source->at]] as $opener => $closer) {
            if (! $source->isAt($opener)) {
                continue;
            }
            $after = substr($source->text, $source->at + strlen($opener), 8);
            if (ctype_alpha($opener[-1]) && preg_match('/^[\w.-]/', $after)) {
                return false;
            }
            if ($opener === '@php' && str_starts_with(ltrim($after, " \t"), '(')) {
                $source->at = (int) $source->find('(', $source->at);
                $source->takeParentheses();

                return true;
            }

            return $source->takeThrough($closer, strlen($opener)) !== null;
        }

        return false;
    }

    /** PHP needs no closing tag at the end of a file. */
    private function skipPhp(): bool
    {
        if ($this->source->takeThrough('?>') === null) {
            $this->source->at = strlen($this->source->text);
        }

        return true;
    }

    private function readTag(): bool
    {
        $source = $this->source;
        $start = $source->at;
        if (! $source->skip('<')) {
            return false;
        }
        $closes = $source->skip('/');
        $source->skipSpace();
        $isFlux = $source->skip('flux:');
        if (! $isFlux && ! $source->skip('x-') && ! $source->skip('x:')) {
            return false;
        }
        $name = $source->take(AttributeReader::WORD.'-:.');
        $isSlot = ! $isFlux && ($name === 'slot' || str_starts_with($name, 'slot:'));
        $kind = $isFlux ? Tag::FLUX : ($isSlot ? Tag::SLOT : Tag::BLADE);

        return $closes ? $this->readClosing($kind, $name, $start) : $this->readOpening($kind, $isSlot ? substr($name, 5) : $name, $start);
    }

    /** @param Tag::* $kind */
    private function readOpening(string $kind, string $name, int $start): bool
    {
        $source = $this->source;
        if ($kind === Tag::FLUX && $name === '') {
            throw $source->error('"<flux:" needs a name after it. For one that PHP chooses, use <x-dynamic-component>.');
        }
        try {
            $attributes = (new AttributeReader($source))->readAll($start);
        } catch (SyntaxError $error) {
            // Blade leaves a tag of its own as text if it cannot read it.
            return $kind === Tag::BLADE ? true : throw $error;
        }
        $closesItself = $source->skip('/');
        $source->skip('>');

        return $this->begin(new Tag($kind, $name, $attributes, $closesItself, $this->readSince($start), $start));
    }

    /** `@slot` fills a slot of the tag around it, and the slots inside `@component` are not that tag's. */
    private function readDirective(): bool
    {
        $source = $this->source;
        $start = $source->at;
        $last = end($this->open);
        if (! $last || $source->text[$start] !== '@' || str_contains(AttributeReader::WORD, $source->text[$start - 1])) {
            return false;
        }
        $source->at++;
        $word = strtolower($source->take(AttributeReader::WORD));
        if (($word === 'endslot' && $last->kind === Tag::SLOT) || (in_array($word, ['endcomponent', 'endcomponentfirst'], true) && $last->name === '@component')) {
            return $this->end($last, $start);
        }
        $source->take(" \t");
        if (! $source->isAt('(') || ! in_array($word, ['component', 'componentfirst', ...$last->kind === Tag::FLUX ? ['slot'] : []], true)) {
            return false;
        }
        $arguments = $source->takeParentheses();

        return $this->begin($word === 'slot'
            ? SlotDirective::toTag($arguments, $this->readSince($start), $start)
            : new Tag(Tag::BLADE, '@component', [], false, $this->readSince($start), $start));
    }

    private function begin(Tag $tag): true
    {
        $this->endText($tag->offset);
        $this->add($tag);
        if (! $tag->closesItself) {
            $this->open[] = $tag;
        }

        return true;
    }

    private function end(Tag $tag, int $start): true
    {
        $this->endText($start);
        $tag->closing = $this->readSince($start);
        array_pop($this->open);

        return true;
    }

    private function readSince(int $start): string
    {
        return substr($this->source->text, $start, $this->source->at - $start);
    }

    private function readClosing(string $kind, string $name, int $start): bool
    {
        $source = $this->source;
        $source->skipSpace();
        $last = end($this->open);
        if ($source->skip('>') && $last && ($last->kind === Tag::SLOT) === ($kind === Tag::SLOT)) {
            return $this->end($last, $start);
        }
        if ($kind !== Tag::FLUX) {
            return false;
        }

        throw match (true) {
            $last && $last->kind === Tag::SLOT => $source->error('A slot is never closed. Add '.($last->opening[0] === '@' ? '@endslot.' : '</x-slot>.'), $last->offset),
            $source->text[$source->at - 1] !== '>' => $source->error("</flux:{$name} needs a \">\" after its name.", $start),
            default => $source->error("</flux:{$name}> closes nothing. Does its opening tag end with \"/>\"?", $start),
        };
    }

    /** Adds the text up to `$end`. The next text begins where the reading now is. */
    private function endText(int $end): void
    {
        if ($end > $this->textStart) {
            $this->add(substr($this->source->text, $this->textStart, $end - $this->textStart));
        }
        $this->textStart = $this->source->at;
    }

    private function add(Tag|string $node): void
    {
        $parent = end($this->open);
        if ($parent) {
            $parent->children[] = $node;
        } else {
            $this->top[] = $node;
        }
    }
}
