<script setup>
import { ref } from 'vue'

const isLocked = ref(false)
</script>

<template>
  <section class="desk" :data-locked="isLocked"><button @click="isLocked = !isLocked">Lock</button></section>
</template>

<style scoped>
.desk {
  padding: 1rem;
}
.desk[data-locked='true'] {
  outline: 2px solid crimson;
}
</style>
