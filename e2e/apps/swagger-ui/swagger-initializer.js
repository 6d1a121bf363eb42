window.onload = () => {
  window.SwaggerUIBundle({
    url: 'library.json',
    dom_id: '#swagger-ui',
    deepLinking: true,
    validatorUrl: null,
  })
}
