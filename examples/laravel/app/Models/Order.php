<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

class Order extends Model
{
    public const COLORS = ['paid' => 'green', 'pending' => 'amber', 'refunded' => 'zinc'];

    public $timestamps = false;

    protected $guarded = [];

    protected $casts = ['placed_at' => 'datetime'];
}
