<?php

namespace Tests;

use Illuminate\Support\Facades\Artisan;

class CheckTest extends TestCase
{
    public function test_it_passes_what_we_honour()
    {
        $this->file('resources/views/flux/icon/rocket.blade.php', '<svg data-flux-icon></svg>');
        $this->file('resources/views/fine.blade.php', <<<'BLADE'
            <flux:button variant="brand" iconTrailing="rocket" wire:click="a" x-data :size="$size" class="in-data-flux-sidebar-on-mobile:hidden" />
            <flux:input type="email" autofocus autocomplete="email" error:bag="a" {{ $attributes }}><x-slot:icon>a</x-slot></flux:input>
            <flux:dropdown position="bottom center" /> {{-- <flux:nothing> <ui-menu> --}}
            BLADE);
        $this->file('resources/css/app.css', "/* [data-flux-label] */\n:root { font-family: ui-sans-serif; }\na { color: red }");

        $this->assertSame([0, "Nothing to mend in the 3 files read.\n"], [Artisan::call('flux-elements:check'), Artisan::output()]);
    }

    public function test_it_lists_the_rest_with_their_mends()
    {
        $this->file('resources/views/a.blade.php', <<<'BLADE'
            <flux:buton />
            <flux:input
                input:class="a"
                clearble
                size="huge"
                icon="bel">
                <x-slot:footer>a</x-slot>
            </flux:input>
            <ui-menu class="[&_[data-flux-menu-item-icon]]:hidden"></ui-menu>
            BLADE);
        $this->file('resources/views/b.blade.php', "\n<flux:input>");
        $this->file('resources/views/flux/navlist/group.blade.php', '<div>{{ $slot }}<flux:with-field /></div>');
        $this->file('resources/css/app.css', "@import '../../vendor/livewire/flux/dist/flux.css';\n[data-flux-field]:not(ui-radio) {}\ninput[data-flux-control] {}");

        $this->assertSame(1, Artisan::call('flux-elements:check'));
        $output = Artisan::output();
        foreach ([
            'a.blade.php:1  There is no <flux:buton>. Did you mean "button"?',
            'a.blade.php:3  input:class cannot reach inside <flux:input>. Style flux-input::part(control)',
            'a.blade.php:4  <flux:input> does not read clearble. Did you mean "clearable"?',
            'a.blade.php:5  <flux:input> has no size="huge". Use one of:',
            'a.blade.php:6  There is no icon "bel". Did you mean "bell"?',
            'a.blade.php:7  <flux:input> has no slot "footer". Use one of: icon',
            "a.blade.php:9  <ui-menu> needs Flux's own script.",
            'a.blade.php:9  [data-flux-menu-item-icon] matches nothing. Use flux-menu-item,',
            'b.blade.php:2  <flux:input> is never closed.',
            'group.blade.php:1  This copy of <flux:navlist.group>',
            "resources/css/app.css:1  This is Flux's stylesheet. Import vendor/flux-elements/laravel/laravel/flux.css",
            'app.css:2  [data-flux-field] matches nothing. Use flux-field.',
            'app.css:2  ui-radio matches nothing. Use flux-radio.',
            'app.css:3  [data-flux-control] matches nothing. Use flux-input::part(control)',
            '14 to mend',
        ] as $line) {
            $this->assertStringContainsString($line, $output);
        }
    }
}
