<?php

use App\Http\SessionController;
use App\Livewire\Dashboard;
use App\Livewire\Orders;
use App\Livewire\Settings;
use App\Models\Order;
use Illuminate\Support\Facades\Route;

Route::view('/login', 'login')->name('login');
Route::post('/login', [SessionController::class, 'store']);

Route::middleware('auth')->group(function () {
    Route::get('/', Dashboard::class)->name('dashboard');
    Route::get('/orders', Orders::class)->name('orders');
    Route::get('/customers', fn () => view('customers', ['orders' => Order::orderBy('id')->cursorPaginate(8)]))->name('customers');
    Route::get('/settings', Settings::class)->name('settings');
    Route::post('/logout', [SessionController::class, 'destroy'])->name('logout');
});
