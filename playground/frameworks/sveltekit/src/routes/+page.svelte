<script>
  let ordered = $state(false)
</script>

<h1>Home</h1>
<button class="btn btn-primary" onclick={() => (ordered = true)}>Order</button>
{#if ordered}<p class="alert alert-success">Ordered</p>{/if}
