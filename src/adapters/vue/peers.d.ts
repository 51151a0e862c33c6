/* The little of Vue that the adapter names. It is not published: an app has Vue's own types. */
declare module 'vue' {
  export const vModelText: object;
}
