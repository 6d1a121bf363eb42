<template>
  <main>
    <h1>About</h1>
    <div class="card"><p class="card-body motto">Only what is used.</p></div>
  </main>
</template>

<style scoped>
.motto {
  letter-spacing: 2px;
}
</style>
