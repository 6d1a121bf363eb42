<template>
  <nav>
    <RouterLink to="/">Shelf</RouterLink>
    <RouterLink to="/authors/Austen">Austen</RouterLink>
  </nav>
  <RouterView v-slot="{ Component }">
    <Transition name="page" mode="out-in"><component :is="Component" /></Transition>
  </RouterView>
</template>

<style scoped>
nav {
  display: flex;
  gap: 1rem;
}
.router-link-exact-active {
  font-weight: 700;
}
.page-enter-active,
.page-leave-active {
  transition: opacity 0.1s;
}
.page-enter-from,
.page-leave-to {
  opacity: 0;
}

/* Nothing has this class. */
.masthead {
  font-size: 3rem;
}
</style>
