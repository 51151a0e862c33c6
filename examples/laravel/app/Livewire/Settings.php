<?php

namespace App\Livewire;

use Flux\Flux;
use Illuminate\Contracts\View\View;
use Livewire\Attributes\Layout;
use Livewire\Component;
use Livewire\Features\SupportFileUploads\TemporaryUploadedFile;
use Livewire\WithFileUploads;

#[Layout('components.layout')]
class Settings extends Component
{
    use WithFileUploads;

    public string $about = '';

    public ?TemporaryUploadedFile $logo = null;

    public function mount(): void
    {
        $this->about = auth()->user()->about;
    }

    public function save(): void
    {
        $this->validate(['about' => 'max:2000', 'logo' => 'nullable|image|max:1024']);
        auth()->user()->update(['about' => $this->about] + ($this->logo ? ['logo' => $this->logo->store('logos')] : []));
        Flux::toast('Settings saved.', variant: 'success');
        $this->redirectRoute('dashboard', navigate: true);
    }

    public function render(): View
    {
        return view('livewire.settings');
    }
}
