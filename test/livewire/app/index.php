<?php

// The router for `php -S`. LIVEWIRE names the folder whose packages to use, and STORAGE a folder to write in.

use App\Controls;
use App\Counter;
use App\Order;
use App\Planner;
use App\Product;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Configuration\Exceptions;
use Illuminate\Foundation\Configuration\Middleware;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use Livewire\Livewire;
use Livewire\LivewireServiceProvider;

if (str_starts_with($_SERVER['REQUEST_URI'], '/dist/')) {
    return false;
}

require __DIR__.'/../v'.getenv('LIVEWIRE').'/vendor/autoload.php';

$app = Application::configure(__DIR__)
    ->withProviders([LivewireServiceProvider::class], false)
    ->withRouting(using: function () {
        Livewire::component('controls', Controls::class);
        Livewire::component('counter', Counter::class);
        Livewire::component('order', Order::class);
        Livewire::component('planner', Planner::class);
        Livewire::component('product', Product::class);
        Route::middleware('web')->group(function () {
            Route::view('/', 'page', ['component' => 'controls']);
            Route::view('/order/{part?}', 'page', ['component' => 'order']);
            Route::view('/other', 'page', ['component' => 'counter']);
            Route::view('/planner', 'page', ['component' => 'planner']);
            Route::view('/product', 'page', ['component' => 'product']);
        });
    })
    ->withMiddleware(fn (Middleware $middleware) => null)
    ->withExceptions(fn (Exceptions $exceptions) => null)
    ->create();

$app->useStoragePath(getenv('STORAGE'))->useBootstrapPath(getenv('STORAGE'));
$app->handleRequest(Request::capture());
