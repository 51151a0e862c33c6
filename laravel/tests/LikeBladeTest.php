<?php

namespace Tests;

use Illuminate\Support\Facades\Blade;
use Random\Engine\Mt19937;
use Random\Randomizer;

/** Random tags are written twice, as one of ours and as a Blade component, and must be read alike. */
class LikeBladeTest extends TestCase
{
    private Randomizer $random;

    private const DATA = ['word' => 'a<b> & "c" \'d\'', 'number' => 7, 'title' => 'é → ü', 'nothing' => null];

    private function pick(...$choices)
    {
        return $choices[$this->random->getInt(0, count($choices) - 1)];
    }

    private function some(callable $make, $most)
    {
        return implode('', array_map($make, range(0, $this->random->getInt(0, $most))));
    }

    private function text($otherQuote)
    {
        return 'v'.$this->some(fn () => $this->pick(
            'a', ' ', ' > ', '/', '=', '(', ')', '{ x: 1 }', '&amp;', 'é', "a\n", $otherQuote, ' @lang', '$a', '%', '/ ', '<b>',
            '{{ $word }}', '{{$number}}', '{{ $number > 1 ? 2 : 3 }}', '{!! $number !!}', '{{-- gone --}}',
        ), 5).'z';
    }

    private function attribute($inSlot = false)
    {
        $name = $this->pick('dir', 'data-a', 'x-on:click.stop', 'wire:poll.5s', 'lang', 'a_b');

        return $this->pick(' ', "\n    ", "\t", '  ', ' {{-- a="b" --}} ').$this->pick(
            "{$name}=\"{$this->text("'")}\"",
            "{$name}='{$this->text('"')}'",
            "{$name}=plain ",
            'data-bare',
            "::{$name}=\"a > b\"",
            ":{$name}-b=\"{$this->pick('$word', '$number', '$nothing', '$number > 1 ? \'x\' : \'y\'', '[\'a\' => $title][\'a\']', 'strtoupper($word)')}\"",
            ":{$name}-b='\"q\" . \$word'",
            $inSlot ? 'data-bare' : ':$title',
            '@class([\'a\', \'b\' => $number > 1, "c" => (false)])',
            '@style([\'color: red\' => true])',
        );
    }

    /** What Blade read, in the form in which a browser would have it. */
    private function asText(array $attributes)
    {
        $given = array_filter($attributes, fn ($value) => $value !== null);

        return array_map(fn ($value) => $value === true ? '' : html_entity_decode((string) $value, ENT_QUOTES), $given);
    }

    public function test_attributes_and_slots_are_read_as_blade_reads_them()
    {
        $this->file('resources/views/components/probe.blade.php', '@php($GLOBALS["read"] = [$attributes, $__laravel_slots])');
        for ($seed = 1; $seed <= 400; $seed++) {
            $this->random = new Randomizer(new Mt19937($seed));
            $attributes = $this->some(fn () => $this->attribute(), 4).$this->pick('', ' ', "\n");
            $slot = $this->pick('<x-slot name="icon"', '<x-slot:icon', '<x-slot name=icon', '<x-slot :name="\'icon\'"');
            $slot .= $this->some(fn () => $this->attribute(true), 2).'> {{ $word }} '.$this->pick('</x-slot>', '</x-slot:icon>');
            $rest = $this->pick('/>', '> a {{ $number }} </TAG>', "> a {$slot} </TAG>");
            // A control goes another way through the compiler than a button.
            $ours = $this->pick('flux:button', 'flux:input');
            $view = fn ($tag) => str_replace('TAG', $tag, "<TAG{$attributes}{$rest}");

            Blade::render($view('x-probe'), self::DATA);
            [$bag, $slots] = $GLOBALS['read'];
            $element = $this->parse(Blade::render($view($ours), self::DATA));

            $about = "Seed {$seed}: {$view($ours)}";
            $this->assertEquals($this->asText($bag->getAttributes()), self::attributes($element), $about);
            $wrapper = $element->firstElementChild;
            $this->assertSame(isset($slots['icon']), $wrapper !== null, $about);
            if ($wrapper) {
                $expected = ['slot' => 'icon', 'data-flux-slot' => 'box'] + $this->asText($slots['icon']->attributes->getAttributes());
                $this->assertEquals($expected, self::attributes($wrapper), $about);
                $this->assertSame(html_entity_decode((string) $slots['icon'], ENT_QUOTES), $wrapper->textContent, $about);
                $wrapper->remove();
            }
            $this->assertSame(trim((string) $slots['__default']), trim($element->textContent), $about);
        }
    }
}
