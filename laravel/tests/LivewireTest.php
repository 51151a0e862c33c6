<?php

namespace Tests;

use Flux\DateRange;
use Flux\DateRangePreset;
use Flux\DateTimeRange;
use Flux\Flux;
use Illuminate\Pagination\LengthAwarePaginator;
use Illuminate\Support\Carbon;
use Livewire\Attributes\Url;
use Livewire\Component;
use Livewire\Form;
use Livewire\Livewire;
use Livewire\WithPagination;

class Editor extends Component
{
    use WithPagination;

    public string $name = '';

    public ?DateRange $range = null;

    public DateRange $always;

    public ?DateTimeRange $stay = null;

    public function mount()
    {
        $this->always = DateRange::last7Days();
    }

    public function save()
    {
        $this->validate(['name' => 'required']);
        $this->modal('edit')->close();
        Flux::modal('done')->show();
        Flux::toast(heading: 'Saved', text: $this->name, duration: 0);
    }

    public function leave()
    {
        Flux::toast('Bye');
        $this->redirect('/', navigate: true);
    }

    public function render()
    {
        return <<<'BLADE'
        <flux:card>
            <flux:input wire:model="name" label="Name" @if (true) autofocus @endif />
            @if (true) <flux:avatar @error="a > b" /> @endif
            @foreach ([1, 2] as $id) <flux:table.row :key="$id" /> @endforeach
            <flux:select @switch(1) @case(1) wire:model="name" @break @endswitch @foreach ([3] as $id) wire:key="s{{ $id }}" @endforeach />
            <flux:switch @session('a') disabled @endsession @forelse ([] as $id) invalid @empty checked @endforelse />
            <flux:pagination :paginator="$this->rows()" />
        </flux:card>
        BLADE;
    }

    public function rows()
    {
        return new LengthAwarePaginator([], 9, 2, $this->getPage());
    }
}

class Season extends DateRange {}

class Report extends Component
{
    public DateRange $range;

    public ?Season $season = null;

    public function mount()
    {
        $this->range = DateRange::today();
    }

    public function check($rules)
    {
        $this->validate($rules);
    }

    public function render()
    {
        return '<p>@foreach ($range as $day) day {{ $day->day }} @break($loop->index > 3) @endforeach</p>';
    }
}

class Filters extends Form
{
    #[Url]
    public ?DateRange $due = null;
}

class Linked extends Component
{
    #[Url]
    public DateRange $range;

    #[Url(as: 'at', history: true)]
    public ?DateTimeRange $stay = null;

    public ?Season $season = null;

    public Filters $filters;

    protected $queryString = ['season'];

    public function mount()
    {
        $this->range ??= new DateRange('2026-01-01', '2026-01-02');
    }

    public function render()
    {
        return '<p></p>';
    }
}

class Trip extends Component
{
    public array $legs = [];

    public function mount()
    {
        $this->legs = [['days' => new DateRange('2026-03-02', '2026-03-06')], ['days' => new DateRange('2026-03-09', '2026-03-12')]];
    }

    public function check($rules, $only = null)
    {
        $only ? $this->validateOnly($only, $rules) : $this->validate($rules);
    }

    public function render()
    {
        return '<p></p>';
    }
}

class Written extends Component
{
    public string $view = '';

    public function render()
    {
        return $this->view;
    }
}

class LivewireTest extends TestCase
{
    private function live($view, $tag)
    {
        return $this->parse(Livewire::test(Written::class, ['view' => "<div>{$view}</div>"])->html(), $tag);
    }

    public function test_a_block_among_attributes_leaves_no_comment_in_the_tag()
    {
        $blocks = [
            ':kbd="1" @if (true) square @endif',
            'kbd="{{ 1 }}" @unless (false) square @endunless',
            'square @if (true) :kbd="1" @endif',
            '@foreach ([1] as $kbd) :$kbd @endforeach square',
        ];
        foreach ($blocks as $block) {
            $button = $this->live("<flux:button {$block} id=\"a\">Go</flux:button>", 'flux-button');
            $this->assertEquals([['kbd' => '1', 'square' => '', 'id' => 'a'], 'Go'], [self::attributes($button), $button->textContent], $block);
        }
        $slot = $this->live('<flux:brand><x-slot:logo :id="1" @if (true) class="a" @endif>b</x-slot></flux:brand>', 'span');
        $this->assertSame(['a', 'b'], [$slot->getAttribute('class'), $slot->textContent]);
    }

    public function test_a_key_may_have_double_quotes()
    {
        foreach ([':key=\'"row-$id"\'', 'wire:key=\'{{ "row-$id" }}\''] as $key) {
            $row = $this->live("@foreach ([7] as \$id) <flux:table.row {$key} /> @endforeach", 'flux-table-row');
            $this->assertSame(['wire:key' => 'row-7'], self::attributes($row), $key);
        }
    }

    public function test_a_textarea_is_trimmed_inside_a_block()
    {
        $this->assertSame('a', $this->live("<flux:textarea>\n  @if (true)\n    a\n  @endif\n</flux:textarea>", 'flux-textarea')->textContent);
    }

    public function test_markup_and_errors()
    {
        $component = Livewire::test(Editor::class)->assertDontSee('required')->call('save')->assertSee('The name field is required.');

        $this->assertEquals(
            ['autofocus' => '', 'error' => 'The name field is required.', 'wire:model' => 'name', 'label' => 'Name', 'name' => 'name'],
            self::attributes($this->parse($component->html(), 'flux-input')),
        );
        $this->assertEquals(
            ['wire:key' => 's3', 'error' => 'The name field is required.', 'wire:model' => 'name', 'name' => 'name'],
            self::attributes($this->parse($component->html(), 'flux-select')),
        );
        $this->assertSame(['checked'], array_keys(self::attributes($this->parse($component->html(), 'flux-switch'))));
        $this->assertSame("gotoPage(\$event.target.page, 'page')", $this->parse($component->html(), 'flux-pagination')->getAttribute('wire:change'));
        $component->assertSeeHtml('wire:key="2"')->assertSeeHtml('<!--[if BLOCK]><![endif]--> <flux-avatar @error="a > b">');
    }

    public function test_modals_and_toasts()
    {
        Livewire::test(Editor::class)->set('name', 'Ada')->call('save')
            ->assertDispatched('modal-close', name: 'edit')
            ->assertDispatched('modal-show', name: 'done')
            ->assertDispatched('toast-show', heading: 'Saved', text: 'Ada', duration: 0)
            ->call('leave');

        $this->assertSame(['Bye'], array_column(array_column(session('flux.notices'), 'detail'), 'text'));
    }

    public function test_a_range_is_a_property()
    {
        Carbon::setTestNow('2026-03-31 12:00');
        $component = Livewire::test(Editor::class)->set('range', ['start' => '2026-03-02', 'end' => '2026-03-06']);
        $range = fn ($name = 'range') => $component->instance()->{$name};

        $this->assertSame(['2026-03-02 00:00:00', '2026-03-06 23:59:59', 5], [(string) $range()->start(), (string) $range()->end(), $range()->length()]);
        $this->assertTrue($range()->contains('2026-03-06 18:00'));
        $this->assertCount(5, $range()->days());

        $component->set('range.end', '2026-03-09');
        $this->assertSame(['start' => '2026-03-02', 'end' => '2026-03-09'], $component->snapshot['data']['range'][0]);

        $component->set('range', ['start' => null, 'end' => null, 'preset' => 'lastMonth']);
        $this->assertSame(['start' => '2026-02-01', 'end' => '2026-02-28', 'preset' => 'lastMonth'], $component->snapshot['data']['range'][0]);
        $this->assertSame(DateRangePreset::LastMonth, unserialize(serialize($range()))->preset());

        $component->set('range', ['start' => '2026-02-30', 'end' => '2026-03-06']);
        $this->assertFalse($range()->hasStart());

        $component->set('range', null)->set('always', null)->set('stay', ['start' => '2026-03-02T09:30', 'end' => '2026-03-02T11:00']);
        $this->assertNull($range());
        $this->assertFalse($range('always')->hasStart());
        $this->assertSame('2026-03-02 11:00:00', (string) $range('stay')->end());
    }

    public function test_a_range_is_validated_by_its_ends()
    {
        $rules = ['range' => 'required', 'range.start' => 'required|date', 'range.end' => 'required|date|after:range.start'];
        $refused = fn ($range) => Livewire::test(Report::class)->set('range', $range)->call('check', $rules)->errors()->keys();

        $this->assertSame([], $refused(['start' => '2026-03-02', 'end' => '2026-03-06']));
        $this->assertSame(['range.end'], $refused(['start' => '2026-03-02', 'end' => '2026-03-02']));
        $this->assertSame(['range.end'], $refused(['start' => '2026-03-02', 'end' => null]));
        $this->assertSame(['range', 'range.start', 'range.end'], $refused(null));
    }

    public function test_a_range_comes_back_from_the_address()
    {
        $days = ['start' => '2026-03-02', 'end' => '2026-03-06'];
        $moments = ['start' => '2026-03-02T09:30', 'end' => '2026-03-02T11:00'];
        $query = ['range' => $days + ['preset' => 'lastWeek'], 'at' => $moments, 'season' => '2026-03-02/2026-03-06', 'due' => $days];
        $component = Livewire::withQueryParams($query)->test(Linked::class);
        $linked = $component->instance();

        $this->assertSame(
            [$query['range'], $moments, $days, $days],
            array_map(fn ($range) => $range?->toPicker(), [$linked->range, $linked->stay, $linked->season, $linked->filters->due]),
        );
        $this->assertEqualsCanonicalizing(['range', 'stay', 'season', 'filters.due'], array_keys($component->effects['url']));
        $this->assertSame(['at', 'push'], [$component->effects['url']['stay']['as'], $component->effects['url']['stay']['use']]);
    }

    public function test_an_address_with_no_range_in_it_leaves_the_default()
    {
        foreach (['soon', '7', ['start' => ['a']], ['start' => '2026-02-30']] as $given) {
            $linked = Livewire::withQueryParams(['range' => $given, 'at' => $given])->test(Linked::class)->instance();
            $this->assertSame([2, null], [$linked->range->length(), $linked->stay]);
        }
    }

    public function test_a_cleared_range_comes_back_from_the_address()
    {
        foreach (['', ['start' => '', 'end' => '']] as $given) {
            $linked = Livewire::withQueryParams(['range' => $given, 'at' => $given])->test(Linked::class)->instance();
            $this->assertSame([false, null], [$linked->range->hasStart(), $linked->stay]);
        }
    }

    public function test_a_range_in_an_array_is_validated_by_its_ends()
    {
        foreach (['*', '1'] as $key) {
            $rules = ["legs.{$key}.days" => 'required', "legs.{$key}.days.end" => "required|date|after:legs.{$key}.days.start"];
            $refused = fn ($range, $only = null) => Livewire::test(Trip::class)->set('legs.1.days', $range)->call('check', $rules, $only)->errors()->keys();

            foreach ([null, 'legs.1.days.end'] as $only) {
                $this->assertSame([], $refused(['start' => '2026-03-02', 'end' => '2026-03-06'], $only));
                $this->assertSame(['legs.1.days.end'], $refused(['start' => '2026-03-02', 'end' => '2026-03-02'], $only));
                $this->assertSame(['legs.1.days.end'], $refused(['start' => '2026-03-02', 'end' => null], $only));
            }
            $this->assertSame(['legs.1.days', 'legs.1.days.end'], $refused(['start' => null, 'end' => null]));
        }
    }

    public function test_a_test_sets_a_range_as_an_object()
    {
        $week = DateRange::lastWeek();
        $editor = Livewire::test(Editor::class)->set('range', $week)->set('always', $week)
            ->set('stay', new DateTimeRange('2026-03-02 09:30', '2026-03-02 11:00'))->instance();

        $this->assertSame([$week->toPicker(), $week->toPicker()], [$editor->range?->toPicker(), $editor->always->toPicker()]);
        $this->assertSame(['start' => '2026-03-02T09:30', 'end' => '2026-03-02T11:00'], $editor->stay?->toPicker());

        $editor = Livewire::test(Editor::class)->set('stay', new DateRange('2026-03-02', '2026-03-03'))->instance();
        $this->assertSame(['start' => '2026-03-02T00:00', 'end' => '2026-03-03T23:59'], $editor->stay?->toPicker());
    }

    public function test_a_range_that_lacks_an_end_has_no_days()
    {
        foreach ([null, ['start' => '2026-03-02'], ['end' => '2026-03-02']] as $given) {
            $range = Livewire::test(Report::class)->set('range', $given)->assertDontSee('day')->instance()->range;
            $this->assertSame([0, 0, [], '[]'], [$range->length(), count($range), $range->days(), json_encode($range)]);
        }
        Livewire::test(Report::class)->set('range', ['start' => '2026-03-02', 'end' => '2026-03-03'])->assertSeeInOrder(['day 2', 'day 3']);
        $this->assertCount(3, new DateRange('2026-03-02', 3));
    }

    public function test_a_range_of_moments_has_each_day_that_it_touches()
    {
        $stay = new DateTimeRange('2026-03-09 22:00', '2026-03-11 06:00');

        $this->assertSame(['09', '10', '11'], array_map(fn ($day) => $day->format('d'), $stay->days()));
        $this->assertSame([3, '22:00'], [$stay->length(), $stay->start()->format('H:i')]);
        $this->assertSame([], (new DateTimeRange('2026-03-09 22:00', null))->days());
    }

    public function test_a_component_passes_on_its_model_alone()
    {
        $this->file('resources/views/components/search.blade.php', '<flux:input {{ $attributes->wire("model") }} />');

        $this->assertSame('<flux-input wire:model.live="query" name="query"></flux-input>', $this->html('<x-search wire:model.live="query" class="a" />'));
        $this->assertSame('<flux-input></flux-input>', $this->html('<x-search class="a" />'));
    }

    public function test_a_subclass_of_a_range_comes_back_as_itself()
    {
        $report = Livewire::test(Report::class)->set('season', ['start' => '2026-03-02', 'end' => '2026-03-06'])->set('season.end', '2026-03-04');

        $this->assertSame([Season::class, 3], [$report->instance()->season::class, $report->instance()->season->length()]);
    }

    public function test_a_new_range_has_whole_days()
    {
        $start = Carbon::parse('2026-05-01 15:00');
        $range = new DateRange($start, '2026-05-03');

        $this->assertSame(['2026-05-01 00:00:00', '2026-05-03 23:59:59'], [(string) $range->start(), (string) $range->end()]);
        $this->assertSame([3, 3, 15], [$range->length(), count($range->days()), $start->hour]);
        $this->assertSame('2026-05-01 15:00:00', (string) (new DateTimeRange($start, '2026-05-03'))->start());
    }

    public function test_a_new_range_takes_null_for_either_end()
    {
        $this->assertSame(['start' => null, 'end' => null], (new DateRange(null, null))->toPicker());
        $this->assertSame(['start' => '2026-05-01', 'end' => null], (new DateRange('2026-05-01', null))->toPicker());
        $this->assertSame(['start' => null, 'end' => '2026-05-03'], (new DateRange(null, Carbon::parse('2026-05-03')))->toPicker());
        $this->assertSame('2026-05-03 23:59:59', (string) (new DateRange(null, '2026-05-03'))->end());
        $this->assertSame(['start' => null, 'end' => '2026-05-03T09:30'], (new DateTimeRange(null, '2026-05-03 09:30'))->toPicker());
    }

    public function test_presets()
    {
        Carbon::setTestNow('2026-05-31 12:00');
        $ends = fn (DateRange $range) => "{$range->start()->toDateString()}/{$range->end()->toDateString()}";

        $this->assertSame('2026-05-25/2026-05-31', $ends(DateRange::last7Days()));
        $this->assertSame('2026-03-01/2026-05-31', $ends(DateRange::last3Months()));
        $this->assertSame('2026-01-01/2026-03-31', $ends(DateRange::lastQuarter()));
        $this->assertSame('2020-01-02/2026-05-31', $ends(DateRange::allTime('2020-01-02')));
        $this->assertSame('2026-05-01/2026-05-02', $ends(new DateRange(Carbon::parse('2026-05-01'), Carbon::parse('2026-05-02'))));
        $this->assertSame('Last 7 Days', DateRangePreset::Last7Days->label());
    }
}
