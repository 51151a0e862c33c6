<template><flux-heading level="1">About</flux-heading></template>
