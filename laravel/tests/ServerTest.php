<?php

namespace Tests;

use Flux\Flux;
use Illuminate\Pagination\CursorPaginator;
use Illuminate\Pagination\LengthAwarePaginator;
use Illuminate\Pagination\Paginator;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\Vite;

class ServerTest extends TestCase
{
    private function page($view = '<html><head>@fluxAppearance</head><body>@fluxScripts</body></html>')
    {
        $this->file('resources/views/page.blade.php', $view);
        Route::middleware('web')->get('/', fn () => view('page'));

        return $this->get('/');
    }

    public function test_errors_are_in_the_html()
    {
        $errors = $this->errors(['email' => "It's <taken>.", 'items.0.name' => 'Name it.', 'tags.1' => 'Too long.']);
        $of = fn ($view) => $this->attributesOf($view, $errors);

        $this->assertSame("It's <taken>.", $of('<flux:input wire:model="email" label="Email" />')['error']);
        $this->assertSame('Name it.', $of('<flux:input name="items[0][name]" />')['error']);
        $this->assertSame('Too long.', $of('<flux:checkbox.group name="tags[]" />')['error']);
        $this->assertSame('Name it.', $of('<flux:error name="items" />')['message']);
        $this->assertArrayNotHasKey('message', $of('<flux:error name="items" :deep="false" />'));
        $this->assertArrayNotHasKey('error', $of('<flux:input name="other" label="Other" />'));
        $this->assertStringContainsString(e("It's <taken>."), $this->html('<flux:error name="email" />', $errors));
    }

    public function test_a_message_that_the_view_shows_is_not_shown_again()
    {
        $attributes = $this->attributesOf('<flux:input name="a" /> @error("a") {{ $message }} @enderror', $this->errors(['a' => 'No.']));

        $this->assertSame(['invalid' => '', 'aria-description' => 'No.', 'name' => 'a'], $attributes);
    }

    public function test_named_bags()
    {
        $errors = $this->errors(['a' => 'No.'], 'login');

        $this->assertSame(['message' => 'No.', 'name' => 'a'], $this->attributesOf('<flux:error name="a" bag="login" />', $errors));
        $this->assertSame(['error' => 'No.', 'name' => 'a'], $this->attributesOf('<flux:input name="a" error:bag="login" />', $errors));
        $this->assertSame(['name' => 'a'], $this->attributesOf('<flux:input name="a" />', $errors));
    }

    public function test_assert_see_finds_labels_and_headings()
    {
        $this->page('<flux:input label="Tom\'s R&D" /><flux:callout :heading="\'Ann\\\'s\'" />')->assertSee("Tom's R&D")->assertSee("Ann's");
    }

    public function test_each_kind_of_paginator_gives_links()
    {
        $of = fn ($paginator) => $this->attributesOf('<flux:pagination :$paginator />', compact('paginator'));
        $rows = [['id' => 1], ['id' => 2], ['id' => 3]];

        $this->assertSame(
            ['page' => '2', 'per-page' => '2', 'total' => '9', 'href' => '/a?q=b&p={page}'],
            $of((new LengthAwarePaginator($rows, 9, 2, 2, ['path' => '/a', 'pageName' => 'p']))->appends('q', 'b')),
        );
        $this->assertSame(['page' => '1', 'per-page' => '5', 'has-more' => 'false', 'href' => '/?page={page}'], $of(new Paginator($rows, 5, 1)));
        $byCursor = new CursorPaginator($rows, 2, null, ['parameters' => ['id']]);
        $this->assertSame(['page' => '1', 'has-more' => '', 'next-href' => $byCursor->nextPageUrl()], $of($byCursor));
    }

    public function test_a_table_is_followed_by_its_pagination()
    {
        $html = $this->html('<flux:table :paginate="$all" container:class="a">b</flux:table>', ['all' => new LengthAwarePaginator([], 9, 2)]);

        $this->assertStringStartsWith('<flux-table class="a">b</flux-table><flux-pagination page="1" per-page="2" total="9"', $html);
        $this->assertSame('<flux-table></flux-table>', $this->html('<flux:table :paginate="null" />'));
    }

    public function test_a_toast_lasts_through_a_redirect_and_shows_once()
    {
        Route::middleware('web')->post('/save', function () {
            Flux::toast('<Saved>', variant: 'success');

            return redirect('/');
        });
        $this->post('/save');

        $notices = json_decode($this->parse($this->page()->getContent(), 'template')->getAttribute('data-flux-notices'), true);
        $this->assertSame(['toast-show', '<Saved>', 'success'], [$notices[0]['event'], $notices[0]['detail']['text'], $notices[0]['detail']['variant']]);
        $this->get('/')->assertDontSee('Saved');
    }

    public function test_the_scripts_are_served_and_cached()
    {
        preg_match_all('/<script src="(\/flux[^"]+)"/', $this->page()->getContent(), $found);

        $this->assertSame(['flux.classic.js', 'laravel.js'], array_map(basename(...), $found[1]));
        foreach ([...$found[1], dirname($found[1][0]).'/icons/bell.js'] as $address) {
            $this->get($address)->assertOk()->assertHeader('Content-Type', 'text/javascript; charset=utf-8')
                ->assertHeader('Cache-Control', 'immutable, max-age=31536000, public');
        }
        $this->get('/flux-elements/old/laravel.js')->assertHeader('Cache-Control', 'no-store, private');
        $this->get(dirname($found[1][0]).'/../api.php')->assertNotFound();
    }

    public function test_the_scripts_take_a_nonce_and_move_to_the_head()
    {
        $this->page('<head></head><body>@fluxScripts(["nonce" => "given"])</body>')
            ->assertViewIs('page')->assertSeeInOrder(['flux.classic.js" nonce="given"', '</head>'], false);
        Vite::useCspNonce('from-vite');
        $this->assertStringContainsString('nonce="from-vite"', $this->html('@fluxAppearance'));
    }

    public function test_strings_follow_the_locale()
    {
        $this->file('lang/pt_BR.json', '{"No results found": "Nada"}');
        app()->useLangPath("{$this->folder}/lang")->setLocale('pt_BR');
        app('translator')->addJsonPath("{$this->folder}/lang");

        $settings = json_decode($this->attributesOf('@fluxAppearance')['content'], true);
        $this->assertSame(['followsSystem' => true, 'locale' => 'pt-BR', 'strings' => ['noResults' => 'Nada']], $settings);
    }

    public function test_own_icons_reach_the_browser()
    {
        $this->file('resources/views/flux/icon/rocket.blade.php', '@props(["variant"]) @php(throw_if($variant === "solid")) <svg id="{{ $variant }}"></svg>');
        preg_match('/src="([^"]+own-icons[^"]+)"/', $this->page()->getContent(), $found);

        $this->get($found[1])->assertSee('"rocket":{"outline":"<svg id=\"outline\"><\/svg>","mini"', false);
    }
}
