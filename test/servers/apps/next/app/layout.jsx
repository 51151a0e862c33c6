import { Flux } from './flux';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <Flux />
        {children}
      </body>
    </html>
  );
}
