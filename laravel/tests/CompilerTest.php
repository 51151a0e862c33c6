<?php

namespace Tests;

use FluxElements\Compiler\Compiler;
use FluxElements\Compiler\OwnComponents;
use FluxElements\Syntax\SyntaxError;
use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Support\Carbon;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\HtmlString;
use PHPUnit\Framework\Attributes\DataProvider;

enum Size: string
{
    case Small = 'sm';
}

class CompilerTest extends TestCase
{
    public static function views()
    {
        return [
            'a self-closing tag' => ['<flux:separator/>x', '<flux-separator></flux-separator>x'],
            'dots' => ['<flux:button.group> a </flux:button.group>', '<flux-button-group>a</flux-button-group>'],
            'an icon' => ['<flux:icon.bell variant="mini" />', '<flux-icon variant="mini" name="bell"></flux-icon>'],
            'a closing tag of another name' => ['<flux:navlist.item>a</flux:navbar.item>', '<flux-navlist-item>a</flux-navlist-item>'],
            'a native flag that is off' => ['<flux:button :disabled="false" />', '<flux-button></flux-button>'],
            'a native flag that is on' => ['<flux:button :disabled="1 > 0" />', '<flux-button disabled></flux-button>'],
            'our flag, off' => ['<flux:modal :closable="false" />', '<flux-modal closable="false"></flux-modal>'],
            'a flag that is on by default' => ['<flux:navlist.group :expanded="false" />', '<flux-navlist-group expanded="false"></flux-navlist-group>'],
            'our flag, by truth' => ['<flux:modal :closable="0" :flyout="[1]" />', '<flux-modal closable="false" flyout></flux-modal>'],
            'our flag, echoed' => ['<flux:navlist.item current="{{ false }}" />', '<flux-navlist-item current="false"></flux-navlist-item>'],
            'null' => ['<flux:navlist.item :current="null" :badge="null" />', '<flux-navlist-item></flux-navlist-item>'],
            'text that is false' => ['<flux:navlist.item :badge="false" />', '<flux-navlist-item></flux-navlist-item>'],
            'text that is zero' => ['<flux:navlist.item :badge="0" />', '<flux-navlist-item badge="0"></flux-navlist-item>'],
            'text that takes false' => ['<flux:error :icon="false" />', '<flux-error icon="false"></flux-error>'],
            'empty text from PHP' => ['<flux:avatar :badge="\'\'" href="{{ null }}" :tooltip="\'\'" :alt="\'\'" />', '<flux-avatar alt=""></flux-avatar>'],
            'empty text on a control' => ['<flux:input :pattern="\'\'" :value="\'\'" />', '<flux-input value=""></flux-input>'],
            'empty text as written' => ['<flux:avatar badge="" />', '<flux-avatar badge=""></flux-avatar>'],
            'a switch that is 0' => ['<flux:radio.group :indicator="0" /><flux:sidebar :collapsible="0" />', '<flux-radio-group indicator="false"></flux-radio-group><flux-sidebar></flux-sidebar>'],
            'a switch that is 1' => ['<flux:button inset="{{ true }}" />', '<flux-button inset></flux-button>'],
            'a folder flag that is off' => ['<flux:input :webkitdirectory="false" />', '<flux-input></flux-input>'],
            'a name that is false' => ['<flux:button :aria-label="false" />', '<flux-button></flux-button>'],
            'a boolean value' => ['<flux:select.option :value="false" />', '<flux-select-option value="0"></flux-select-option>'],
            'ARIA' => ['<flux:button :aria-pressed="false" />', '<flux-button aria-pressed="false"></flux-button>'],
            "Alpine's colon" => ['<flux:button ::class="{ a: b > 1 }" />', '<flux-button :class="{ a: b > 1 }"></flux-button>'],
            'a listener named as a directive' => ['<flux:avatar @error="a = 1" @click.stop />', '<flux-avatar @error="a = 1" @click.stop=""></flux-avatar>'],
            'camel case' => ['<flux:button iconTrailing="bell" />', '<flux-button icon-trailing="bell"></flux-button>'],
            'a short binding' => ['@php($size = "sm")<flux:button :$size/>', '<flux-button size="sm"></flux-button>'],
            '@class' => ['<flux:text @class(["a", "b)" => 1 > 0, "c" => false]) />', '<flux-text class="a b)"></flux-text>'],
            'comments in @class' => ["<flux:text @class([\n'a', // it's on\n'b' /* don't */, # 5\"\n'c//#']) />", '<flux-text class="a b c//#"></flux-text>'],
            '@disabled' => ['<flux:button @disabled(true) /><flux:button @disabled(0) />', '<flux-button disabled></flux-button><flux-button></flux-button>'],
            '@if among attributes' => ['<flux:button @if (1 > 2) square @else :kbd="1" @endif />', '<flux-button kbd="1"></flux-button>'],
            '@if on a control' => ['<flux:input @if (true) autofocus @endif name="a" />', '<flux-input autofocus name="a"></flux-input>'],
            '@if on a textarea' => ['<flux:textarea @if (false) required @endif rows="2"> a </flux:textarea>', '<flux-textarea rows="2">a</flux-textarea>'],
            '@if around a model' => ['<flux:input @if (false) wire:model.live="a" @else wire:model="b" @endif />', '<flux-input wire:model="b" name="b"></flux-input>'],
            '@if around a second value' => ['<flux:button variant="ghost" @if (true) variant="primary" @endif />', '<flux-button variant="primary"></flux-button>'],
            '@switch' => ['<flux:button @switch(2) @case(1) square @break @default kbd="a" @endswitch />', '<flux-button kbd="a"></flux-button>'],
            '@switch on a control' => ['<flux:input @switch(1) @case(1) name="a" @break @default name="b" @endswitch />', '<flux-input name="a"></flux-input>'],
            '@session' => ['@php(session(["a" => "b"]))<flux:input @session("a") :$value @endsession @session("c") invalid @endsession />', '<flux-input value="b"></flux-input>'],
            '@forelse' => ['<flux:input @forelse ([] as $a) invalid @empty required @endforelse />', '<flux-input required></flux-input>'],
            '@php among attributes' => ['<flux:input @php $a = 2 > 1; @endphp :required="$a" />', '<flux-input required></flux-input>'],
            'an echo on a textarea' => ['<flux:textarea {{ "required" }}>a</flux:textarea>', '<flux-textarea required>a</flux-textarea>'],
            'an echo among attributes' => ['<flux:button {{ "square" }} />', '<flux-button square></flux-button>'],
            'comments' => ['<flux:text {{-- size="lg" > --}} title="a{{-- b --}}" />', '<flux-text title="a"></flux-text>'],
            'quotes in an echo' => ['<flux:text title="{{ __("a > b") }}" />', '<flux-text title="a &gt; b"></flux-text>'],
            'an escaped echo' => ['<flux:text title="@{{ a }}" />', '<flux-text title="&#123;{ a }}"></flux-text>'],
            'a key' => ['<flux:table.row :key="7" />', '<flux-table-row wire:key="7"></flux-table-row>'],
            'a key with double quotes' => [
                '@php($id = 7)<flux:text wire:key=\'a&amp;{{ "b$id" }}\' /><flux:input wire:key=\'{{ "it$id" }}\' />',
                '<flux-text wire:key="a&amp;b7"></flux-text><flux-input wire:key="it7"></flux-input>',
            ],
            'a model names a control' => ['<flux:input wire:model.live="a.b" />', '<flux-input wire:model.live="a.b" name="a.b"></flux-input>'],
            'a model names nothing else' => ['<flux:tabs wire:model="a" />', '<flux-tabs wire:model="a"></flux-tabs>'],
            "a modal's action" => ['<flux:modal @close="reset" @cancel="a = 1" />', '<flux-modal wire:close="reset" @cancel="a = 1"></flux-modal>'],
            "a textarea's text" => ["<flux:textarea>\n  @if (true)\n {{ 'a<' }}\n @endif\n</flux:textarea>", '<flux-textarea>a&lt;</flux-textarea>'],
            'a slot of our tags' => [
                '<flux:input><x-slot name="iconTrailing"> <flux:button /> </x-slot></flux:input>',
                '<flux-input><flux-button slot="icon-trailing"></flux-button></flux-input>',
            ],
            'a slot with attributes' => [
                '<flux:brand><x-slot:logo class="a" :id="1">b</x-slot:logo></flux:brand>',
                '<flux-brand><span slot="logo" data-flux-slot="box" class="a" id="1">b</span></flux-brand>',
            ],
            'a bound slot name' => [
                '<flux:card><x-slot :name="\'aB\'">c</x-slot></flux:card>',
                '<flux-card><span slot="a-b" data-flux-slot="contents">c</span></flux-card>',
            ],
            'a slot that is a part' => [
                '<flux:callout><x-slot:heading><b>a</b></x-slot></flux:callout>',
                '<flux-callout><flux-callout-heading><b>a</b></flux-callout-heading></flux-callout>',
            ],
            'a slot that is an attribute' => [
                '<flux:navlist.group><x-slot:heading> {{ "a & b" }} </x-slot>c</flux:navlist.group>',
                '<flux-navlist-group heading="a &amp; b">c</flux-navlist-group>',
            ],
            '@slot' => [
                '<flux:input> @slot("iconTrailing") <flux:button /> @endslot </flux:input>',
                '<flux-input><flux-button slot="icon-trailing"></flux-button></flux-input>',
            ],
            '@slot with its content' => [
                '<flux:navlist.group>@slot (\'heading\', implode(", ", ["a)", "<b>"])) c</flux:navlist.group>',
                '<flux-navlist-group heading="a), &lt;b&gt;">c</flux-navlist-group>',
            ],
            '@slot with a bound name and attributes' => [
                '<flux:brand>@slot("lo"."go", null, ["class" => "a", "id" => 1]) b @endslot</flux:brand>',
                '<flux-brand><span slot="logo" data-flux-slot="box" class="a" id="1">b</span></flux-brand>',
            ],
            'text that looks like @slot' => ['<flux:text>a@slot(1) @@slot(2) @slots</flux:text>', '<flux-text>a@slot(1) @slot(2) @slots</flux-text>'],
            'a dynamic component' => [
                '<x-dynamic-component :component="\'flux::icon.\'.\'bell\'" class="a" />',
                '<flux-icon name="bell" class="a"></flux-icon>',
            ],
            "Blade's spelling" => [
                '<x-flux::menu.item icon="bell">a<x-slot:iconTrailing>b</x-slot></x-flux::menu.item>',
                '<flux-menu-item icon="bell">a<span slot="icon-trailing" data-flux-slot="contents">b</span></flux-menu-item>',
            ],
            '@verbatim' => ['@verbatim<flux:a>@endverbatim', '<flux:a>'],
            '@php' => ['@php echo "<flux:a>"; @endphp', '<flux:a>'],
            'PHP' => ['<?php echo "<flux:a>"; ?>', '<flux:a>'],
            'an echo' => ['{{ "<flux:a>" }}', '&lt;flux:a&gt;'],
            "Blade's comment" => ['{{-- <flux:a> --}}', ''],
            "HTML's comment" => ['<!-- <flux:a> -->', '<!-- <flux:a> -->'],
            'a script' => ['<script>"<flux:a>"</script><flux:spacer />', '<script>"<flux:a>"</script><flux-spacer></flux-spacer>'],
            'a script in a value' => [
                '<p @if (2 > 1) a="{{ "b" }}>" @endif title="<script>"><flux:spacer /><script>"<flux:a>"</script>',
                '<p a="b>" title="<script>"><flux-spacer></flux-spacer><script>"<flux:a>"</script>',
            ],
            'a comment in a value' => ["<p title='<!--'><flux:spacer /><!-- <flux:a> -->", "<p title='<!--'><flux-spacer></flux-spacer><!-- <flux:a> -->"],
            'a script after text that looks like a tag' => ['a <b, isn\'t <script>"<flux:a>"</script>', 'a <b, isn\'t <script>"<flux:a>"</script>'],
            'an address that looks like @php' => ['a@php.net <flux:spacer />', 'a@php.net <flux-spacer></flux-spacer>'],
        ];
    }

    #[DataProvider('views')]
    public function test_it_rewrites($view, $expected)
    {
        $this->assertSame($expected, $this->html($view));
    }

    public function test_it_gives_each_kind_of_value_as_text()
    {
        $of = fn ($tag, $name, $value) => $this->attributesOf("<flux:{$tag} :{$name}=\"\$value\" />", compact('value'))[$name];
        $day = Carbon::parse('2026-03-09 14:30');

        $this->assertSame('sm', $of('button', 'size', Size::Small));
        $this->assertSame('["a","<b>"]', $of('select', 'value', collect(['a', null, '<b>'])->filter()));
        $this->assertSame('[{"a":1}]', $of('chart', 'value', [['a' => 1]]));
        $this->assertSame('2026-03-09', $of('date-picker', 'value', $day));
        $this->assertSame('2026-03-09/2026-03-10', $of('date-picker', 'value', ['start' => $day, 'end' => '2026-03-10']));
        $this->assertSame('2026-03-09,2026-03-10', $of('calendar', 'unavailable', [$day, '2026-03-10']));
        $this->assertSame('14:30', $of('time-picker', 'value', $day));
        $this->assertSame('20,80', $of('slider', 'value', [20, 80]));
        $this->assertSame('a', $of('text', 'class', ['a', 'b' => false]));
        $this->assertSame('A & B', $of('input', 'label', new HtmlString('A &amp; B')));
        $this->assertSame('<p>A &amp; B</p>', $of('editor', 'value', new HtmlString('<p>A &amp; B</p>')));
        $this->assertSame('2026-03-09', $this->attributesOf('<flux:input type="date" :value="$day" />', compact('day'))['value']);
        $this->assertSame('14:30:05', $this->attributesOf('<flux:input type="time" step="1" :value="$day->copy()->second(5)" />', compact('day'))['value']);
        $this->assertSame('/2026-03-09', $of('date-picker', 'value', ['start' => null, 'end' => $day]));
        $this->assertSame('{"preset":"lastMonth"}', $of('date-picker', 'value', ['start' => null, 'end' => null, 'preset' => 'lastMonth']));
        $this->assertSame('14:30/17:00', $of('datetime-picker', 'default-time', [$day, '17:00']));
        $this->assertSame('4 2', $of('chart.line', 'stroke-dasharray', [4, 2]));
        $this->assertSame('[1,0]', $of('checkbox.group', 'value', [true, false]));
        foreach (['date-picker', 'calendar'] as $tag) {
            $given = $this->attributesOf("<flux:{$tag} mode=\"range\" :\$value />", ['value' => $day->daysUntil('2026-03-12 14:30')]);
            $this->assertSame('2026-03-09/2026-03-12', $given['value']);
        }
    }

    public function test_a_prop_gets_the_words_of_a_slot_or_of_an_object()
    {
        $this->file('resources/views/components/note.blade.php', '<flux:input :label="$heading" />');
        $money = new class implements Arrayable
        {
            public function toArray()
            {
                return ['amount' => 500];
            }

            public function __toString()
            {
                return '$5.00';
            }
        };

        $this->assertSame(['label' => 'A & <B>'], $this->attributesOf('<x-note><x-slot:heading><!-- c --> <b>A</b> &amp; {{ "<B>" }}</x-slot></x-note>'));
        $this->assertSame(['label' => '$5.00'], $this->attributesOf('<flux:badge :label="$money" />', compact('money')));
        $this->assertSame(['min-time' => '09:30'], $this->attributesOf('<flux:datetime-picker :min-time="now()->setTime(9, 30)" />'));
    }

    public function test_three_braces_are_an_escaped_echo()
    {
        $data = ['word' => 'a<b> & "c"'];
        foreach (['flux:button', 'flux:input'] as $tag) {
            $this->assertEquals(
                ['title' => '{ a<b> & "c" }!', 'lang' => 'a<b> & "c"', 'dir' => 'rtl', 'data-a' => '', 'data-b' => '{{{ a }}}'],
                $this->attributesOf("<{$tag} title=\"{ {{{ \$word }}} }!\" lang={{{ \$word }}} dir=\"{{{ \"rtl\" }}}\" {{{ 'data-a' }}} data-b=\"@{{{ a }}}\" />", $data),
            );
        }
        $this->file('resources/views/components/go.blade.php', '<flux:button {{{ $attributes }}} />');
        $this->assertSame(['id' => 'a'], $this->attributesOf('<x-go id="a" />'));
    }

    public function test_a_slot_that_is_passed_as_a_prop_keeps_its_markup_where_the_element_has_a_place()
    {
        $views = [
            '<flux:callout :heading="$given">b</flux:callout>' => '<flux-callout><flux-callout-heading class="c"><b>a</b></flux-callout-heading>b</flux-callout>',
            '<flux:button :iconTrailing="$given" />' => '<flux-button><span slot="icon-trailing" data-flux-slot="box" class="c"><b>a</b></span></flux-button>',
            '<flux:checkbox name="n" :label="$given" />' => '<flux-checkbox name="n"> <b>a</b> </flux-checkbox>',
            '<flux:callout @if (false) :heading="$given" @endif />' => '<flux-callout></flux-callout>',
        ];
        foreach (array_keys($views) as $at => $view) {
            $this->file("resources/views/components/pass{$at}.blade.php", $view);
            $this->assertSame($views[$view], $this->html("<x-pass{$at}><x-slot:given class=\"c\"><b>a</b></x-slot></x-pass{$at}>"));
        }
        $this->assertSame('<flux-callout heading="a">b</flux-callout>', $this->html('<x-pass0><x-slot:given><!-- c -->a</x-slot></x-pass0>'));
        $this->assertSame(['heading' => '<b>a</b>'], $this->attributesOf('<x-pass0 given="<b>a</b>" />'));
    }

    public function test_a_chart_keeps_its_days_and_its_gaps()
    {
        date_default_timezone_set('Europe/Berlin');
        $day = Carbon::parse('2026-01-01');
        $model = new class(['x' => $day, 'y' => 1.5]) extends Model
        {
            protected $guarded = [];

            protected $dateFormat = 'Y-m-d H:i:s';

            protected $casts = ['x' => 'date'];
        };
        $rows = [['x' => $day, 'y' => NAN], (object) ['x' => $day->toDateTime(), 'y' => INF], $model];

        $x = '2026-01-01T00:00:00.000+01:00';
        foreach ([$rows, collect($rows)] as $value) {
            $this->assertSame(
                [['x' => $x, 'y' => null], ['x' => $x, 'y' => null], ['x' => $x, 'y' => 1.5]],
                json_decode($this->attributesOf('<flux:chart :$value />', compact('value'))['value'], true),
            );
        }
    }

    public function test_text_stays_text_by_every_way_in()
    {
        $text = '"><script>alert(\'1\')</script> {{ 2 }} @if';
        $this->file('resources/views/components/passes.blade.php', '<flux:button {{ $attributes }} />');
        foreach (['flux:button', 'flux:input', 'x-passes', 'x-flux::button'] as $tag) {
            foreach ([':title="$text"', 'title="{{ $text }}"', 'title="{!! $text !!}"', ':title="$html"', 'title="{{ $html }}"'] as $attribute) {
                $given = $this->attributesOf("<{$tag} {$attribute} />", ['text' => $text, 'html' => new HtmlString($text)]);
                $this->assertSame(['title' => $text], $given, "<{$tag} {$attribute}>");
            }
        }
    }

    public function test_own_conditions_work_among_attributes()
    {
        Blade::if('admin', fn () => false);

        $this->assertSame(['name' => 'b'], $this->attributesOf('<flux:input @admin name="a" disabled @else name="b" @endadmin />'));
    }

    public function test_a_bag_merges_as_in_blade()
    {
        $this->file('resources/views/components/save.blade.php', '<flux:button class="a" type="button" {{ $attributes->merge([\'id\' => \'x\']) }}>{{ $slot }}</flux:button>');

        $this->assertSame(
            '<flux-button class="a b" type="submit" id="x" icon-trailing="bell" loading="false" square>Save</flux-button>',
            $this->html('<x-save class="b" type="submit" iconTrailing="bell" :loading="false" :disabled="false" square>Save</x-save>'),
        );
    }

    public function test_a_slot_belongs_to_the_nearest_component()
    {
        $this->file('resources/views/components/box.blade.php', '[{{ $title }}|{{ $slot }}]');

        $this->assertSame(
            '<flux-card>[<flux-spacer></flux-spacer>|a]</flux-card>',
            $this->html('<flux:card><x-box><x-slot:title><flux:spacer /></x-slot> a</x-box></flux:card>'),
        );
        $this->file('resources/views/flux/box.blade.php', '[{{ $title }}|{{ $slot }}]');
        foreach (['<x-box>%s</x-box>', '<flux:box>%s</flux:box>', '@component("components.box") %s @endcomponent'] as $box) {
            foreach (['<x-slot:title>a</x-slot> b', '@slot("title") a @endslot b', '@slot("title", "a") b'] as $content) {
                $view = '<flux:card>'.sprintf($box, $content).'</flux:card>';
                $this->assertSame('<flux-card>[a|b]</flux-card>', $this->html($view), $view);
            }
        }
    }

    public function test_own_components_are_rendered_by_blade()
    {
        $this->file('resources/views/flux/icon/rocket.blade.php', '@blaze(fold: true)<svg {{ $attributes->class(\Flux\Flux::classes("a")->add(["b" => true])) }}></svg>');
        $this->file('resources/views/flux/badge/index.blade.php', '<b>{{ $slot }}{{ $end }}</b>');
        $this->file('resources/views/flux/navlist/group.blade.php', '<ui-disclosure>{{ $slot }}</ui-disclosure>');

        $this->assertSame('<svg class="a b c"></svg>', $this->html('<flux:icon.rocket class="c" />'));
        $this->assertSame('<b><flux-spacer></flux-spacer>z</b>', $this->html('<flux:badge><flux:spacer /><x-slot:end>z</x-slot></flux:text>'));
        $this->assertSame('<flux-navlist-group></flux-navlist-group>', $this->html('<flux:navlist.group />'));
    }

    public static function mistakes()
    {
        return [
            ['<flux:input label="a">', 'is never closed'],
            ['<flux:input /></flux:input>', 'closes nothing'],
            ['<flux:input label="a />', 'no closing quote'],
            ['<flux:input label="a", name="b" />', 'cannot begin with'],
            ['<flux:input :label="{{ $a }}" />', 'no braces'],
            ['<flux:input @class(["a" />', 'parenthesis'],
            ['<flux:input label="a"', 'never ends'],
            ['<flux:input @if (true) required />', '@if is never closed'],
            ['<flux:input required @endif />', '@endif closes nothing'],
            ['<flux:input @else required />', '@else is in no block'],
            ['<flux:card><x-slot:a></flux:card>', 'A slot is never closed'],
            ['<flux:card>@slot("a")</flux:card>', 'Add @endslot'],
        ];
    }

    #[DataProvider('mistakes')]
    public function test_a_mistake_names_the_view_and_the_line($markup, $problem)
    {
        $this->file('resources/views/broken.blade.php', "<p>\n</p>\n{$markup}");
        $this->expectException(SyntaxError::class);
        $this->expectExceptionMessageMatches('/'.preg_quote($problem, '/').'.*broken\.blade\.php, line 3\)/s');

        view('broken')->render();
    }

    /** Each would take minutes if a part of it were read again for every other part. */
    public function test_a_view_of_megabytes_is_read_to_its_end()
    {
        $own = new OwnComponents(app('blade.compiler'));
        foreach (['{{ ', '<!-- ', '@php ', '<x-a b="', '<a b="', '<a ({{ ', '<flux:text title="{{">a</flux:text>', '<flux:spacer />'] as $unit) {
            $compiled = Compiler::compile(str_repeat($unit, 30_000).str_repeat(' ', 1_000_000).'"/><flux:footer />', 'large', $own);
            $this->assertStringEndsWith('<flux-footer></flux-footer>', $compiled, $unit);
        }
    }
}
