<template>
  <div class="container">
    <nav class="nav">
      <NuxtLink class="nav-link" to="/">Home</NuxtLink>
      <NuxtLink class="nav-link" to="/about">About</NuxtLink>
    </nav>
    <NuxtPage />
  </div>
</template>
