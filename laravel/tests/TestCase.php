<?php

namespace Tests;

use DOMDocument;
use DOMElement;
use FluxElements\ServiceProvider;
use Illuminate\Contracts\Console\Kernel;
use Illuminate\Filesystem\Filesystem;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Testing\TestCase as BaseTestCase;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\MessageBag;
use Illuminate\Support\ViewErrorBag;
use Livewire\LivewireServiceProvider;

/** Each test has an empty application in a folder of its own. */
abstract class TestCase extends BaseTestCase
{
    protected string $folder;

    public function createApplication()
    {
        $this->folder = sys_get_temp_dir().'/flux-test-'.bin2hex(random_bytes(6));
        foreach (['app', 'bootstrap/cache', 'storage/framework/views', 'resources/views/flux'] as $path) {
            mkdir("{$this->folder}/{$path}", recursive: true);
        }
        $this->file('composer.json', '{"autoload": {"psr-4": {"App\\\\": "app/"}}}');
        $app = Application::configure($this->folder)
            ->withProviders([LivewireServiceProvider::class, ServiceProvider::class])
            ->withMiddleware()->withExceptions()->create();
        $app->make(Kernel::class)->bootstrap();

        return $app;
    }

    protected function tearDown(): void
    {
        parent::tearDown();
        (new Filesystem)->deleteDirectory($this->folder);
    }

    protected function file($path, $text)
    {
        (new Filesystem)->ensureDirectoryExists(dirname("{$this->folder}/{$path}"));
        file_put_contents("{$this->folder}/{$path}", $text);
    }

    /** The HTML of a view, with no spare space inside its tags. */
    protected function html($view, $data = [])
    {
        return preg_replace('/ +(?= |>(?! ))/', '', trim(Blade::render($view, $data)));
    }

    /** The attributes of the first tag of a name, as a parser reads them. */
    protected function attributesOf($view, $data = [], $tag = null)
    {
        return self::attributes($this->parse(Blade::render($view, $data), $tag));
    }

    protected function parse($html, $tag = null): DOMElement
    {
        $document = new DOMDocument;
        $document->loadHTML("<meta charset=utf-8><body>{$html}", LIBXML_NOERROR);

        return $tag ? $document->getElementsByTagName($tag)[0] : $document->getElementsByTagName('body')[0]->firstElementChild;
    }

    protected static function attributes(DOMElement $element)
    {
        return array_map(fn ($attribute) => $attribute->value, array_column(iterator_to_array($element->attributes, false), null, 'nodeName'));
    }

    protected function errors($messages, $bag = 'default')
    {
        return ['errors' => (new ViewErrorBag)->put($bag, new MessageBag($messages))];
    }
}
