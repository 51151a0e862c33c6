<?php

use App\Models\Order;
use App\Models\User;
use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

return new class extends Migration
{
    public function up(): void
    {
        Schema::create('users', function (Blueprint $table) {
            $table->id();
            $table->string('name');
            $table->string('email')->unique();
            $table->string('password');
            $table->text('about')->default('');
            $table->string('logo')->nullable();
            $table->rememberToken();
            $table->timestamps();
        });
        Schema::create('orders', function (Blueprint $table) {
            $table->id();
            $table->string('customer');
            $table->string('status');
            $table->decimal('total');
            $table->dateTime('placed_at');
        });

        User::create(['name' => 'Shop Owner', 'email' => 'owner@example.com', 'password' => 'password']);
        $customers = ['Alder Bakery', 'Birch & Co', 'Cedar Books', 'Dune Cycles', 'Elm Florist', 'Fjord Outdoor', 'Grove Café'];
        foreach (range(0, 44) as $day) {
            Order::create([
                'customer' => $customers[$day % 7],
                'status' => ['paid', 'paid', 'pending', 'paid', 'refunded'][$day % 5],
                'total' => 240 - 3 * $day + ($day * 37) % 90,
                'placed_at' => today()->subDays($day)->addHours(9),
            ]);
        }
    }
};
