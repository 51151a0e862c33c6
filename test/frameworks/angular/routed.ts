import 'flux-elements';
import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, provideZonelessChangeDetection } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, Router } from '@angular/router';
import { FluxValueAccessor } from 'flux-elements/angular';
import { routeLinks } from 'flux-elements/router';
import { map } from 'rxjs';

@Component({
  selector: 'main',
  templateUrl: './routed.html',
  imports: [FormsModule, FluxValueAccessor, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class Routed {
  router = inject(Router);
  route = toSignal(this.router.events.pipe(map(() => this.router.url.split('#')[0])));
  people = [{ name: 'Ada' }, { name: 'Bo' }];
  values = { year: 2024, stars: 1, owner: this.people[1], age: 20 };

  constructor() {
    routeLinks((path) => this.router.navigateByUrl(path));
  }
}

await bootstrapApplication(Routed, {
  providers: [provideZonelessChangeDetection(), provideRouter([{ path: '**', children: [] }])],
});
